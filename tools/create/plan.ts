import fs from 'node:fs';
import path from 'node:path';
import type { Config } from '../config/schema';
import { describeLocale } from '../config/locale-details';

export interface Answers {
  folder: string;
  name?: string;
  locales: string;
  default?: string;
  minimal?: boolean;
  prerender?: boolean;
  static?: boolean;
  cleanUrls?: Config['cleanUrls'];
}

export interface SitePlan {
  target: string;
  packageName: string;
  siteName: string;
  locales: Config['locales'];
  fallback: string;
  minimal: boolean;
  prerender: boolean;
  isStatic: boolean;
  cleanUrls?: Config['cleanUrls'];
}

/** `my-site` as "My Site". */
export const titleOf = (folder: string): string =>
  path
    .basename(path.resolve(folder))
    .replace(/[-_.]+/g, ' ')
    .replace(/\b\w/g, (letter) => letter.toUpperCase());

export function checkFolder(folder: string): { target: string; packageName: string } {
  const target = path.resolve(folder);
  const packageName = path.basename(target);
  if (!/^[a-z\d][a-z\d._-]{0,213}$/.test(packageName) || packageName === 'node_modules') {
    throw new Error(
      `"${packageName}" cannot be a package's name. Use lower-case letters, digits and hyphens, as in my-site.`,
    );
  }
  if (
    fs.existsSync(target) &&
    (!fs.statSync(target).isDirectory() || fs.readdirSync(target).length)
  ) {
    throw new Error(`${folder} is not an empty folder. Choose a new one.`);
  }
  return { target, packageName };
}

export function languagesOf(
  answers: Pick<Answers, 'locales' | 'default'>,
): Pick<SitePlan, 'locales' | 'fallback'> {
  const given = answers.locales.split(/[,\s]+/).filter(Boolean);
  const locales = Object.fromEntries(given.map((tag) => describeLocale(tag)));
  const tags = Object.keys(locales);
  if (!tags.length) throw new Error('Name at least one language, as in --locales fr,en.');
  const fallback = answers.default ? describeLocale(answers.default)[0] : tags[0]!;
  if (!tags.includes(fallback))
    throw new Error(
      `The default, ${fallback}, is not one of the languages (${tags.join(', ')}). Add it to them.`,
    );
  return { locales, fallback };
}

/** Checks every answer, before anything is written. */
export function makePlan(answers: Answers): SitePlan {
  const siteName = (answers.name ?? titleOf(answers.folder)).trim();
  if (!siteName || /[{}<>\p{Cc}]|\$t\(|%s/u.test(siteName)) {
    throw new Error(
      `"${siteName}" cannot be the site's name. Use plain text on one line, with no { } < > or %s.`,
    );
  }
  const cleanUrls = answers.cleanUrls === 'visitor' ? undefined : answers.cleanUrls;
  if (cleanUrls === 'prebuilt' && answers.static)
    throw new Error(
      'A host of plain files cannot pick a page by the cookie. Use --clean-urls default.',
    );
  return {
    ...checkFolder(answers.folder),
    siteName,
    ...languagesOf(answers),
    minimal: answers.minimal ?? false,
    prerender: answers.prerender ?? answers.static ?? cleanUrls === 'prebuilt',
    cleanUrls,
    isStatic: answers.static ?? false,
  };
}
