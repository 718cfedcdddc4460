import path from 'node:path';
import { filesBelow, isInside } from '../../files/paths';
import { pathIn } from '../documents/find';
import { libraryOf } from '../documents/library';
import type { Project } from '../store/project';
import { groupBy } from '../store/units';
import type { Found, Rewrites } from './rewrites';

/** `README.md`, and whatever lies at the site's top, is about the code. */
const isContent = (name: string) =>
  /\.mdx?$/.test(name) && name.includes('/') && !/\/[A-Z_]+\.md$/.test(name);

/** One that covers these files, and moves none of them. */
function patternFor(names: string[]): string {
  let folder = path.posix.dirname(names[0]!);
  while (!names.every((it) => it.startsWith(`${folder}/`))) folder = path.posix.dirname(folder);
  return `${folder}/**/*.{{lng}}${path.extname(names[0]!)}`;
}

/** For each of the site's top folders: the Markdown or MDX that "documents" does not cover. */
export function listMarkdownFiles(
  project: Project,
  rewrites: Rewrites,
  isWhole: boolean,
): (Found & { reason: string })[] {
  const { root, runtime } = rewrites.code;
  const covered = new Set(
    [...libraryOf(project).templates].flatMap(([name, template]) => [
      name,
      ...project.targets.map((it) => pathIn(template, it)),
    ]),
  );
  const skip = (name: string) => /^(\.|node_modules$|out$|dist$)/.test(name);
  const names = filesBelow(root, { skip, followLinks: false })
    .filter((name) => isContent(name) && !covered.has(name))
    .filter((name) => !isInside(path.join(root, name), runtime))
    .filter((name) => isWhole || rewrites.isChosen(path.join(root, name)));
  const groups = groupBy(names, (name) => name.split('/')[0] + path.extname(name));
  return Array.from(groups.values(), (group) => ({
    file: group[0]!,
    line: 1,
    text: '',
    reason: `its folder holds Markdown or MDX. If pages show that, add "documents": ["${patternFor(group)}"] to i18n/config.json`,
  }));
}
