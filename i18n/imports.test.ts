import { expect, test } from 'vitest';
import { keep, readFiles } from '../tools/create/files';
import { importedBy } from '../tools/create/update/imports';

const files = keep(readFiles('.', 'i18n'), (name) => /(?<!\.test)\.tsx?$/.test(name));

test('no module of i18n/ imports itself through others, not even for a type', () => {
  const done = new Set();
  const visit = (path) => {
    expect(path.slice(0, -1), path.join(' > ')).not.toContain(path.at(-1));
    if (done.has(path.at(-1))) return;
    for (const next of new Set(importedBy(path.at(-1), files[path.at(-1)])))
      if (next in files) visit([...path, next]);
    done.add(path.at(-1));
  };
  for (const name of [
    'i18n/client.ts',
    'i18n/translations.tsx',
    'i18n/navigation.tsx',
    'i18n/proxy.ts',
  ])
    visit([name]);
});
