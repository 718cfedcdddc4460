import fs from 'node:fs';
import path from 'node:path';
import { filesBelow } from './paths';

/** Texts by path. A path has forward slashes on every system. */
export type Files = Record<string, string>;

/** The files at or below `name`, as paths from `root`. Links are not followed. */
export function listFiles(root: string, name = '', skip = /^$/): string[] {
  const stat = fs.lstatSync(path.join(root, name), { throwIfNoEntry: false });
  if (!stat?.isDirectory()) return stat?.isFile() ? [name] : [];
  const options = { skip: (it: string) => skip.test(it), followLinks: false };
  return filesBelow(path.join(root, name), options).map((it) => path.posix.join(name, it));
}

/** With the line ends that the templates have, whatever git has made of them. */
export const readText = (file: string): string =>
  fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n');

export const readFiles = (root: string, ...names: string[]): Files =>
  Object.fromEntries(
    (names.length ? names : [''])
      .flatMap((name) => listFiles(root, name))
      .map((name) => [name, readText(path.join(root, name))]),
  );

export function writeTree(root: string, files: Record<string, string | Buffer>): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export const keep = <T>(all: Record<string, T>, wanted: (name: string) => boolean) =>
  Object.fromEntries(Object.entries(all).filter(([name]) => wanted(name)));
