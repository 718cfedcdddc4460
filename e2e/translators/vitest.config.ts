import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these need Debian's gettext and translate-toolkit.
export default defineConfig({
  test: { include: ['e2e/translators/*.test.ts'], testTimeout: 300_000 },
});
