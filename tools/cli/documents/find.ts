import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { canonicalTag } from '../../config/locale-details';
import { filesBelow } from '../../files/paths';

// Which files the config's "documents" name, and where each one's translations are.

const LNG = '{{lng}}';
/** Stands for the language in a path that is tried against a pattern. */
const MARK = '\uE000';

/** A file's path in one language, from the site's root. */
export const pathIn = (template: string, locale: string): string => template.replace(LNG, locale);

/** What goes with the language where the source's file leaves that out: the dot of `.{{lng}}`. */
function jointOf(pattern: string): string {
  const before = pattern[pattern.indexOf(LNG) - 1] ?? '/';
  return /[._-]/.test(before) ? before + MARK : MARK + pattern[pattern.indexOf(LNG) + LNG.length];
}

function templatesFor(root: string, pattern: string, source: string, locales: string[]) {
  // Next's folders have brackets in their names.
  const fits = picomatch(pattern.replace(LNG, MARK).replace(/[()[\]]/g, '\\$&'));
  const folder = path.posix.dirname(`${pattern.split(/[*?{]/)[0]}x`);
  const skip = (name: string) => name[0] === '.' || name === 'node_modules';
  const names = filesBelow(path.join(root, folder), { skip })
    .filter((name) => /\.(mdx?|markdown)$/.test(name))
    .map((name) => path.posix.join(folder, name));
  const joint = jointOf(pattern);

  /** The path with the mark in place of each stretch that `parts` finds, if it then fits. */
  const marked = (name: string, parts: RegExp, mark: string) =>
    Array.from(name.matchAll(parts), ({ 0: part, index }) => ({
      part,
      template: name.slice(0, index) + mark + name.slice(index + part.length),
    })).filter(({ template }) => fits(template));

  const exists = (name: string) => fs.existsSync(path.join(root, name));
  const found = new Map<string, string>();
  for (const name of names) {
    const tags = locales.flatMap((it) => marked(name, new RegExp(it, 'g'), MARK));
    const own = tags.find(({ part }) => part === source);
    if (own) found.set(own.template, name);
    if (tags.length) continue;
    // A translation into a language that the site does not have, or no longer has.
    const isLeftOver = marked(name, /\b[a-z]{2,3}(-[A-Z]\w{1,3})?\b/g, MARK).some(
      ({ part, template }) =>
        canonicalTag(part) &&
        [template.replace(joint, ''), template.replace(MARK, source)].some(exists),
    );
    const [bare] = isLeftOver ? [] : marked(name, /^|(?<=\/)|(?=[._-])/g, joint);
    if (bare && !found.has(bare.template)) found.set(bare.template, name);
  }
  return Array.from(found, ([template, name]) => [name, template.replace(MARK, LNG)] as const);
}

/** For each file in the source language: its path with `{{lng}}` in it. Both are from `root`. */
export function findDocuments(root: string, patterns: string[], source: string, locales: string[]) {
  const templates = patterns.flatMap((pattern) => templatesFor(root, pattern, source, locales));
  const translations = new Set(
    templates.flatMap(([name, template]) =>
      locales.map((it) => pathIn(template, it)).filter((it) => it !== name),
    ),
  );
  return new Map(templates.filter(([name]) => !translations.has(name)));
}
