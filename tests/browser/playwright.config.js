import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../../scripts/lib/programs.js";

export default defineConfig({
  testDir: ".",
  outputDir: "../../test-results",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 300_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions: chromiumOptions, viewport: { width: 1440, height: 900 } },
});
