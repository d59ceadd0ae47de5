/** Gets @knime/jsonforms, the package with which KNIME draws a dialog, in the version for each KNIME. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const CACHE = join(ROOT, "../.cache/jsonforms");

/** The package's version for each folder of dialogs/. */
export const VERSIONS: Record<string, string> = JSON.parse(
  readFileSync(join(ROOT, "package.json"), "utf8"),
).jsonformsByKnime;

export function builtFiles(version: string): string {
  return join(CACHE, version, "dist");
}

/**
 * The package is unpacked and not installed: its built files need only Vue, while the dependencies that it declares
 * would have npm clone a git repository.
 */
export default function unpackAll(): void {
  mkdirSync(CACHE, { recursive: true });
  for (const version of Object.values(VERSIONS).filter((version) => !existsSync(builtFiles(version)))) {
    const cwd = mkdtempSync(join(CACHE, "unpack-"));
    execFileSync("npm", ["pack", "--ignore-scripts", "--prefer-offline", `@knime/jsonforms@${version}`], {
      cwd,
      stdio: "pipe",
    });
    execFileSync("tar", ["-xzf", `knime-jsonforms-${version}.tgz`], { cwd });
    renameSync(join(cwd, "package"), join(CACHE, version));
    rmSync(cwd, { recursive: true });
  }
}
