import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [
    { name: 'e2e', testDir: 'e2e', testIgnore: ['prerendered.spec.ts', 'e2e/hosts/**'] },
    {
      name: 'prerendered',
      testDir: 'e2e/lab',
      testMatch:
        /(auto-messages|closed|first-render|switching|language-urls|routes|domains|prerendered)\.spec/,
    },
    { name: 'deploy', testDir: 'deploy' },
    { name: 'hosts', testDir: 'e2e/hosts' },
    { name: 'create', testDir: 'tools/create' },
  ],
  testMatch: '*.spec.ts',
  globalSetup: './tools/testing/setup.ts',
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
