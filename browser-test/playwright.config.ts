import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

function findChromium(): string {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) {
    throw new Error("Chromium was not found. Put it on the PATH, or set CHROMIUM to the program's path.");
  }
  return found;
}

export default defineConfig({
  testDir: "src",
  outputDir: "target/results",
  globalSetup: "./src/jsonforms.ts",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 15_000,
    permissions: ["clipboard-write"],
    screenshot: "only-on-failure",
    viewport: { width: 480, height: 600 },
    // No host name resolves, so Chromium's own services reach nothing either.
    launchOptions: { executablePath: findChromium(), args: ["--host-resolver-rules=MAP * ~NOTFOUND", "--disable-gpu"] },
  },
});
