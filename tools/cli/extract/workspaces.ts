import fs from 'node:fs';
import path from 'node:path';
import { pathFrom } from '../../files/paths';
import { contains } from '../../source/parse';
import { hasLetters } from './readable';
import type { Found, Rewrites } from './rewrites';

function packageAround(file: string): string {
  const folder = path.dirname(file);
  const isTop = folder === file || fs.existsSync(path.join(folder, 'package.json'));
  return isTop ? folder : packageAround(folder);
}

/** The workspace packages that the site imports text from, and that this run was not given. */
export function listWorkspaces({ code }: Rewrites): (Found & { reason: string })[] {
  const withText = code.modulesOutside().filter((file) => {
    const { program } = code.graph.moduleOf(file)!.source;
    return contains(program, (it) => it.type === 'JSXText' && hasLetters(it.value));
  });
  const packages = new Map(withText.map((file) => [packageAround(file), file]));
  return Array.from(packages, ([folder, file]) => ({
    file: pathFrom(code.root, file),
    line: 1,
    text: '',
    reason: `it is in a workspace package. To take that in, give the paths . ${pathFrom(code.root, folder)}`,
  }));
}
