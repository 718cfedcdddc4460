import fs from 'node:fs';
import path from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { defineConfig } from 'vitest/config';

// Vite wants an ending on each import that a config leads to, and our tools have none.
const { i18n } = await tsImport('./tools/vitest-plugin.ts', import.meta.url);

const codeFolder = path.join(import.meta.dirname, fs.existsSync('src/i18n') ? 'src' : '.');

export default defineConfig({
  plugins: [i18n()],
  resolve: { alias: { '@': codeFolder } },
  test: {
    // By default Vitest leaves a core free, which on a machine of two is half of them.
    maxWorkers: '100%',
    include: ['{actions,app,components,i18n,src,tools}/**/*.test.{ts,tsx}'],
    passWithNoTests: true,
    testTimeout: 60_000,
  },
});
