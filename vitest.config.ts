import path from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: {
      '@': import.meta.dirname,
      'server-only': path.join(import.meta.dirname, 'node_modules/server-only/empty.js'),
    },
  },
  test: {
    include: ['{actions,app,components,i18n,tools}/**/*.test.{ts,tsx}'],
    passWithNoTests: true,
    testTimeout: 60_000,
  },
});
