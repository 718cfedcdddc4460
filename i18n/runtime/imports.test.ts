import { expect, test } from 'vitest';
import { keep, readFiles } from '../../tools/create/files';
import { importedBy, importsOf } from '../../tools/create/update/imports';

const isSource = (name) =>
  /(?<!\.test|\.generated)\.tsx?$/.test(name) && !/template|dist/.test(name);
const files = keep(readFiles('.', 'actions', 'i18n', 'tools'), isSource);
const LINKED = {
  '#site/action': 'actions/switch-locale.ts',
  '#site/detect': 'i18n/detect.ts',
  '#site/formats': 'i18n/formats.ts',
};

function importsIn(name) {
  const linked = importsOf(name, files[name]).map(({ text }) => LINKED[text]);
  return [...new Set([...importedBy(name, files[name]), ...linked])].filter((it) => it in files);
}

test('no module imports itself through others, not even for a type', () => {
  const done = new Set();
  const visit = (path) => {
    expect(path.slice(0, -1), path.join(' > ')).not.toContain(path.at(-1));
    if (done.has(path.at(-1))) return;
    for (const next of importsIn(path.at(-1))) visit([...path, next]);
    done.add(path.at(-1));
  };
  for (const name of Object.keys(files)) visit([name]);
});

test('the runtime imports no file of the site, but by a #site/ name', () => {
  const isInside = (name) => name.startsWith('i18n/runtime/');
  const outward = Object.keys(files)
    .filter(isInside)
    .filter((name) => !importedBy(name, files[name]).every(isInside));
  expect(outward).toEqual([]);
});
