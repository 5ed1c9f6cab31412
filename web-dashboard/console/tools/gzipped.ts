import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";

/** Writes a compressed copy beside each text asset, for the dashboard to serve in its place. */
export const gzipped = (): Plugin => ({
  name: "gzipped",
  writeBundle({ dir = "." }, bundle) {
    for (const name of Object.keys(bundle).filter((file) => /\.(js|css|json)$/.test(file))) {
      const file = join(dir, name);
      writeFileSync(`${file}.gz`, gzipSync(readFileSync(file)));
    }
  },
});
