import { defineConfig } from '@playwright/test';

// These need builds of their own, with other options. `npm test` leaves them to `test:variants`.
const VARIANTS =
  /(audit|budgets|builds|clean-urls|closed|defaults|dev|firefox|review|sign-in-and-domains)\.spec/;

export default defineConfig({
  projects: [
    { name: 'e2e', testDir: 'e2e', testIgnore: [VARIANTS, 'prerendered.spec.ts', 'e2e/hosts/**'] },
    { name: 'variants', testDir: 'e2e/lab', testMatch: VARIANTS },
    {
      name: 'prerendered',
      testDir: 'e2e/lab',
      testMatch:
        /(auto-messages|firefox|own-pages|overlap|history|drafts|forms|random-walks|closed|first-render|switching|language-urls|routes|domains|prerendered)\.spec/,
    },
    // The walks of `npm test`, and as many more as WALKS asks for.
    {
      name: 'walks',
      testDir: 'e2e/lab',
      testMatch: /(drafts|random-walks)\.spec/,
      grep: /walk \d/,
    },
    { name: 'deploy', testDir: 'deploy' },
    { name: 'hosts', testDir: 'e2e/hosts' },
    { name: 'create', testDir: 'tools/create' },
  ],
  testMatch: '*.spec.ts',
  globalSetup: './tools/testing/setup.ts',
  // Tests build the sites that they need, and a build takes every core.
  workers: 1,
  // For a test that hangs. In CI a build shares its cores with the generator's tests.
  timeout: 180_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: { executablePath: process.env.CHROME_PATH },
    locale: 'en-US',
  },
});
