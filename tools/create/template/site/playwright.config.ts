import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [
    { name: 'e2e', testDir: 'e2e' },
    { name: 'deploy', testDir: 'deploy' },
  ],
  testMatch: '*.spec.ts',
  globalSetup: 'parlance/testing/setup-site',
  // Tests build the sites that they need, and a build takes every core.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: { executablePath: process.env.CHROME_PATH },
    locale: 'en-US',
  },
});
