import { defineConfig } from "vite";
import { coastline } from "./tools/coastline.ts";
import { gzipped } from "./tools/gzipped.ts";

export default defineConfig({
  plugins: [coastline(), gzipped()],
  build: {
    outDir: "../target/console",
    emptyOutDir: true,
    // The content security policy allows no inlined font or worker.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    // Libraries mark modules "use client", which means nothing without server rendering.
    rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
    license: { fileName: "assets/licences.txt" },
  },
  worker: { format: "es" },
  server: { proxy: { "/api": process.env.SHOREWATCH_URL ?? "http://127.0.0.1:8080" } },
});
