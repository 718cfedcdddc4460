import fs from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'vitest/config';

const codeFolder = path.join(import.meta.dirname, fs.existsSync('src/i18n') ? 'src' : '.');

export default defineConfig({
  resolve: {
    alias: {
      '@': codeFolder,
      'server-only': path.join(import.meta.dirname, 'node_modules/server-only/empty.js'),
    },
  },
  test: {
    include: ['{actions,app,components,i18n,src,tools}/**/*.test.{ts,tsx}'],
    passWithNoTests: true,
    testTimeout: 60_000,
  },
});
