import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { CONFIG_FILE } from '../config';
import { pathFaults } from '../config-faults';
import { SHARE_IMAGE } from './app-folder';
import { translationsOf, type Site } from './rules';

// What `dev` and `build` refuse, because the site would run and be wrong.

export const EVERY_PAGE = "'/((?!_next/static|_next/image).*)'";
const MOVE = 'For prerendered pages, move to the prerendered layout: npx <package> --prerender';

const withoutComments = (code: string) =>
  code.replace(/('(?:\\.|[^'\n])*'|"(?:\\.|[^"\n])*"|`[^`]*`)|\/\/.*|\/\*[^]*?\*\//g, '$1');

/** The object after `export const config =`. Next, too, reads it without running the file. */
function configIn(code: string): { text: string; value?: { matcher?: string } } {
  const start = /export\s+const\s+config\b[^=]*=\s*/.exec(code);
  if (!start) return { text: '', value: {} };
  const rest = code.slice(start.index + start[0].length);
  for (const { index } of rest.matchAll(/\}/g)) {
    try {
      const value = runInNewContext(`(${rest.slice(0, index + 1)})`);
      return { text: start[0] + rest.slice(0, index + 1), value };
    } catch {}
  }
  return { text: '' };
}

/** Every form of every page's URL. A slug may have a dot in it. */
function* pageUrls({ app, config, tags, origins }: Site): Generator<string> {
  const sample = (route: string) => encodeURI(route.replace(/\[+[^/]*/g, 'a.b'));
  for (const route of app.pages) {
    yield sample(route);
    for (const tag of tags) yield `/${tag}${sample(route)}`;
  }
  for (const tag of [...tags, ...origins.map(([it]) => it)])
    for (const [, address] of translationsOf(config, tag, 1))
      yield (tags.includes(tag) ? `/${tag}` : '') + sample(address);
}

/** A guard that the matcher keeps from one form of a page's URL leaves that page open. */
export function checkProxy(root: string, site: Site): void {
  const file = ['proxy.ts', 'proxy.js'].find((name) => fs.existsSync(path.join(root, name)));
  if (!file) return;
  const code = withoutComments(fs.readFileSync(path.join(root, file), 'utf8'));
  const { text, value } = configIn(code);
  const rest = code
    .replace(text, '')
    .replace(/^import .*/gm, '')
    .replace(/[\s;]/g, '');
  if (rest === 'exportconstproxy=createProxy()' || (value && !value.matcher)) return;

  const { unstable_doesMiddlewareMatch: matches } = createRequire(path.join(root, file))(
    'next/experimental/testing/server',
  ) as typeof import('next/experimental/testing/server');
  const kinds: Record<string, string>[] = [
    {},
    { rsc: '1', 'next-router-prefetch': '1', purpose: 'prefetch' },
    { 'next-action': 'id' },
  ];
  for (const url of pageUrls(site)) {
    if (value && kinds.every((headers) => matches({ config: value, url, headers }))) continue;
    throw new Error(
      `${file}  has code of your own, but its matcher skips some requests for ${url}, so a guard would leave that page open. Set: matcher: ${EVERY_PAGE}`,
    );
  }
}

export function checkPages({ app, config }: Site): void {
  for (const [at, found, expected] of pathFaults(config, app.pages))
    throw new Error(`${CONFIG_FILE}  ${at.join('.')}: found "${found}", ${expected}.`);
  if (app.prerendered) {
    const stray = app.files.find((file) => !file.includes('/') && SHARE_IMAGE.test(file));
    if (stray)
      throw new Error(
        `app/${stray}  would get no language and no SITE_URL here. Move it into app/[locale]/.`,
      );
    if (config.languageUrls) return;
    throw new Error(`${CONFIG_FILE}  languageUrls: found false, but app/[locale]/ needs them.`);
  }
  for (const file of app.files.filter((name) => /(^|\/)(page|layout)\.[jt]sx?$/.test(name))) {
    const code = withoutComments(fs.readFileSync(path.join(app.dir, file), 'utf8'));
    const setting =
      /export\s+const\s+(dynamic\b[^=]*=\s*['"](force-static|error)['"]|dynamicParams\b[^=]*=\s*false)/.exec(
        code,
      );
    if (setting)
      throw new Error(
        `app/${file}  ${setting[1]} cannot work in the flat layout, where a page is rendered on request, in the visitor's language. Remove it. ${MOVE}`,
      );
  }
}
