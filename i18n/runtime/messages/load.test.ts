import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import v8 from 'node:v8';
import vm from 'node:vm';
import { expect, test } from 'vitest';
import { compile } from './compile/catalog';
import { buildCatalog, bundledCatalog } from './load';
import { tidy } from './messages';
import { createTranslator } from './translate/create-t';

v8.setFlagsFromString('--expose-gc');
const collectGarbage = vm.runInNewContext('gc');

test('a kept catalog does not keep the request that first asked for it', async () => {
  // The import of a language's bundle is a promise that the bundler keeps.
  await bundledCatalog('sv', 'error');
  const requests = new AsyncLocalStorage();
  const request = await requests.run({ cookie: 'session=secret' }, async () => {
    await bundledCatalog('sv', 'common');
    return new WeakRef(requests.getStore());
  });
  await setImmediate();
  collectGarbage();
  expect(request.deref()).toBeUndefined();
  expect(await bundledCatalog('sv', 'common')).toBe(await bundledCatalog('sv', 'common'));
});

test("a list that is partly translated survives Next's cache, which keeps it as JSON", async () => {
  const files = { en: { steps: ['one', 'two', 'three'] }, sv: { steps: ['ett', '', 'tre'] } };
  const written = await buildCatalog('sv', 'common', async (tag) => tidy(files[tag]));
  const catalog = compile(JSON.parse(JSON.stringify(written)), 'sv', 'common');
  const { t } = createTranslator('sv', ['common'], [catalog]);
  expect(t('steps', { returnObjects: true })).toEqual(['ett', 'two', 'tre']);
});
