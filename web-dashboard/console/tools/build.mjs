// Maven's way in: installs the packages and builds the console, each only if its inputs changed.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @type {(path: string) => string[]} */
const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];

/**
 * @param {string[]} inputs
 * @param {string} stamp lies among the command's outputs, so that it is deleted with them
 * @param {string} command
 */
function runIfChanged(inputs, stamp, command) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesIn)) {
    hash.update(file).update(readFileSync(file));
  }
  const digest = hash.digest("hex");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== digest) {
    execSync(command, { stdio: "inherit" });
    writeFileSync(stamp, digest);
  }
}

runIfChanged(
  ["package.json", "package-lock.json"],
  "node_modules/.inputs",
  "npm ci --include=dev --loglevel=error",
);
runIfChanged(
  ["package-lock.json", "index.html", "vite.config.ts", "tsconfig.json", "src", "tools"],
  "../target/console/.inputs",
  "npm run --silent build -- --logLevel warn",
);
