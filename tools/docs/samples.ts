import fs from 'node:fs';
import type { Files } from '../files/tree';

/** The blocks of code with a title in one page of the manual. */
export function samplesIn(page: string): Files {
  const blocks = fs
    .readFileSync(`docs/${page}`, 'utf8')
    .matchAll(/^```\w+ title="(.+?)"\n(.*?)^```/gms);
  return Object.fromEntries(Array.from(blocks, ([, name, text]) => [name, text]));
}
