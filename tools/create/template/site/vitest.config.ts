import fs from 'node:fs';
import path from 'node:path';
import { i18n } from 'parlance/vitest';
import { defineConfig } from 'vitest/config';

const codeFolder = path.join(import.meta.dirname, fs.existsSync('src/i18n') ? 'src' : '.');

export default defineConfig({
  plugins: [i18n()],
  resolve: { alias: { '@': codeFolder } },
  test: {
    include: ['{actions,app,components,i18n,src,tools}/**/*.test.{ts,tsx}'],
    passWithNoTests: true,
    testTimeout: 60_000,
  },
});
