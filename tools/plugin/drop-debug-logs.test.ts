import fs from 'node:fs';
import { transform } from 'esbuild';
import { expect, test } from 'vitest';
import dropDebugLogs from './drop-debug-logs.cjs';

test('the installed i18next loses its debug messages, and still translates', async () => {
  const source = fs.readFileSync('node_modules/i18next/dist/esm/i18next.js', 'utf8');
  const [before, after] = await Promise.all(
    [source, await dropDebugLogs(source)].map((it) => transform(it, { minify: true })),
  );
  expect(after.code.length / before.code.length).toBeLessThan(0.95);

  const { createInstance } = await import(`data:text/javascript,${encodeURIComponent(after.code)}`);
  const resources = { en: { translation: { a_other: '{{count}} $t(b.c)', b: { c: 'C' } } } };
  const t = await createInstance().init({ lng: 'en', resources });
  expect([t('a', { count: 2 }), t('gone')]).toEqual(['2 C', 'gone']);
});
