import { expect, test } from 'vitest';
import { keep, readFiles } from '../../tools/files/tree';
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

/** From the bottom up. A file imports only from its own folder, and from those on an earlier line. */
const FLOORS = {
  'i18n/runtime/': [
    'next-internals',
    'routing',
    'site',
    'formats patches',
    'messages',
    'messages/compile messages/rules',
    'messages/translate',
    'live review',
    'client',
    'client/hooks client/drafts inspector',
    'client/switch',
    'server',
    'proxy forms next-intl testing',
    'entries',
  ],
  'tools/': [
    'files',
    'config',
    'source',
    'messages',
    'plugin browse',
    'cli testing',
    'create',
    'docs .',
  ],
};

test.each(Object.entries(FLOORS))('the folders of %s import only downward', (root, floors) => {
  const folders = floors.flatMap((line) => line.split(' '));
  const folderOf = (name) =>
    name.slice(root.length).includes('/')
      ? folders.findLast((it) => name.startsWith(`${root}${it}/`))
      : '.';
  const floorOf = (folder) => floors.findIndex((line) => line.split(' ').includes(folder));
  const isInside = (name) => name.startsWith(root) && name in files && !name.includes('.spec.');
  const upward = new Set();
  for (const name of Object.keys(files).filter(isInside)) {
    const own = folderOf(name);
    expect(floorOf(own), `${name} has no floor`).not.toBe(-1);
    for (const other of importedBy(name, files[name]).filter(isInside).map(folderOf))
      if (other !== own && floorOf(other) >= floorOf(own)) upward.add(`${name} > ${other}`);
  }
  expect([...upward]).toEqual([]);
});
