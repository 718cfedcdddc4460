import path from 'node:path';
import { filesBelow, isInside } from '../../files/paths';
import { groupBy } from '../store/units';
import type { Found, Rewrites } from './rewrites';

const REASON = 'its folder holds Markdown. If pages show that, write a file for each language';

/** `README.md`, and whatever lies at the site's top, is about the code. */
const isContent = (name: string) =>
  name.endsWith('.md') && name.includes('/') && !/\/[A-Z_]+\.md$/.test(name);

/** The first Markdown file in each of the site's top folders. Code reads these with no import. */
export function listMarkdownFiles({ code }: Rewrites): (Found & { reason: string })[] {
  const skip = (name: string) => /^(\.|node_modules$|out$|dist$)/.test(name);
  const names = filesBelow(code.root, { skip, followLinks: false })
    .filter(isContent)
    .filter((name) => !isInside(path.join(code.root, name), code.runtime));
  const folders = groupBy(names, (name) => name.split('/')[0]!);
  return Array.from(folders.values(), ([file]) => ({
    file: file!,
    line: 1,
    text: '',
    reason: REASON,
  }));
}
