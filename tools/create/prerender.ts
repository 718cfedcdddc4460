import { readFiles, type Files } from './files';
import type { Draft } from './update/draft';
import { followMoves, isCode, type Moves } from './update/imports';

const PAGE = /(^|\/)page\.(mdx?|[jt]sx?)$/;
const BESIDE_A_PAGE =
  /^(page|layout|template|default|loading|error|not-found|forbidden|unauthorized|(opengraph|twitter)-image\d?)\./;
// Only the flat layout marks a page public before it has rendered.
const FLAT_ONLY = ['instrumentation.ts', 'i18n/routing/cache-headers.ts'];
const LAYOUT = 'app/[locale]/layout.tsx';
const STATIC_PARAMS = `
export const generateStaticParams = () => supportedLocales.map((locale) => ({ locale }));
`;

/** Pages move, with their folders. Route handlers and the like at the top of app/ stay. */
function movesFor(names: string[]): Moves {
  const topOf = (name: string) => name.split('/')[1]!;
  const inApp = names.filter((name) => name.startsWith('app/'));
  const folders = new Set(inApp.filter((name) => PAGE.test(name)).map(topOf));
  const moves = (top: string) => folders.has(top) || BESIDE_A_PAGE.test(top) || top[0] === '@';
  return new Map(
    inApp
      .filter((name) => moves(topOf(name)))
      .map((name) => [name, `app/[locale]${name.slice(3)}`]),
  );
}

/** A flat site's code in the prerendered layout. `flat` is the template that it was made from. */
export function toPrerendered(files: Files, flat: Files, overlay: Files): Files {
  const moves = movesFor(Object.keys(files));
  const moved: Files = {};
  for (const [name, text] of Object.entries(files)) {
    const followed = followMoves(name, text, moves);
    moved[moves.get(name) ?? name] = moves.has(name)
      ? followed.replace(
          /\b((PageProps|LayoutProps|RouteContext)<['"])(\/(?=['"]))?/g,
          '$1/[locale]',
        )
      : followed;
  }
  if (!moved[LAYOUT])
    throw new Error('There is no app/layout.tsx to move. Give the site one root layout.');
  if (!/import \{[^}]*supportedLocales/.test(moved[LAYOUT]))
    moved[LAYOUT] = moved[LAYOUT].replace(
      /^(?=import .*'@\/i18n\/urls')|^(?=export )/m,
      "import { supportedLocales } from '@/i18n/settings';\n",
    );
  moved[LAYOUT] += STATIC_PARAMS;

  // What the owner has edited stays as it is. It works in both layouts.
  const isOurs = (name: string) => files[name] === flat[name];
  if (FLAT_ONLY.every(isOurs)) for (const name of FLAT_ONLY) delete moved[name];
  for (const [name, text] of Object.entries(overlay)) if (isOurs(name)) moved[name] = text;
  return moved;
}

/** Moves a flat site to the prerendered layout. */
export function moveSite(site: Draft, flat: Files, overlay: Files): void {
  const names = site.names().filter((name) => !/^(tools\/create|bench|e2e\/lab)\//.test(name));
  const code = Object.fromEntries(names.filter(isCode).map((name) => [name, site.read(name)!]));
  const next = toPrerendered(code, flat, overlay);
  const moves = movesFor(names);
  for (const [old, now] of moves) {
    site.write(now, next[now] ?? site.bytes(old));
    site.write(old, null);
    site.say('moved', `${old} to ${now}`);
  }
  for (const name of Object.keys({ ...code, ...next })) {
    if (moves.has(name) || site.read(name) === next[name]) continue;
    site.say(!next[name] ? 'removed' : code[name] ? 'updated' : 'added', name);
    site.write(name, next[name] ?? null);
  }
  // A path for `readFile` and the like may be put together in any way, so it is left to the owner.
  for (const [name, text] of Object.entries(next))
    if (/from ['"](node:)?fs/.test(text) && /['"`/]app['"`/]/.test(text) && !/^tools/.test(name))
      site.say('note', `${name} may read files that have moved to app/[locale]/. Check its paths.`);
}

/** The files that the prerendered layout adds or replaces. */
export const readOverlay = (): Files => readFiles('tools/create/template/prerendered');
