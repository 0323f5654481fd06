import { defineConfig } from "@playwright/test";
import { lightChromiumOptions } from "./tools/browsers.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "dot",
  use: {
    launchOptions: lightChromiumOptions(),
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
    actionTimeout: 20_000,
  },
});
