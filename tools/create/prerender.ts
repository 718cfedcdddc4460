import path from 'node:path';
import { MagicString } from 'magic-string';
import { withPrefix } from '../../i18n/runtime/routing/addresses';
import { formatState, readRecords, splitStateId, type State } from '../cli/store/state';
import { formatConfig } from '../config/read';
import { ownExports } from '../source/exports';
import { importDeclarations } from '../source/imports';
import { isTypeScript, parseSource, walk } from '../source/parse';
import { nameOf, stringOf } from '../source/values';
import { readFiles, readText, type Files } from '../files/tree';
import type { Draft } from './update/draft';
import { followMoves, importsOf, isCode, type Moves } from './update/imports';

const PAGE = /(^|\/)page\.(mdx?|[jt]sx?)$/;
const BESIDE_A_PAGE =
  /^(page|(client-)?layout|template|default|loading|error|not-found|forbidden|unauthorized|(opengraph|twitter)-image\d?)\./;
const LAYOUT = 'app/[locale]/layout.tsx';
const STATIC_PARAMS = `
export const generateStaticParams = () => supportedLocales.map((locale) => ({ locale }));
`;

/** Pages move, with their folders. Route handlers and the like at the top of app/ stay. */
export function movesFor(names: string[]): Moves {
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

const ROUTE_TYPES = ['PageProps', 'LayoutProps', 'RouteContext'];

/** `PageProps<'/shop'>` becomes `PageProps<'/[locale]/shop'>`. */
export function withLocaleInTypes(name: string, text: string): string {
  if (!isTypeScript(name)) return text;
  const code = new MagicString(text);
  walk(parseSource(name, text).program, (node) => {
    if (node.type !== 'TSTypeReference' || !ROUTE_TYPES.includes(nameOf(node.typeName) ?? ''))
      return;
    const [route] = node.typeArguments?.params ?? [];
    if (route?.type !== 'TSLiteralType') return;
    code.update(route.start + 1, route.end - 1, withPrefix('/[locale]', stringOf(route.literal)!));
  });
  return code.toString();
}

export function withStaticParams(name: string, text: string, from?: string): string {
  const source = parseSource(name, text);
  if (ownExports(source).has('generateStaticParams')) return text;
  const code = new MagicString(text);
  const imports = importDeclarations(source);
  const isImported = imports.some(({ specifiers }) =>
    specifiers.some(({ local }) => local.name === 'supportedLocales'),
  );
  // Beside the layout's own import from i18n/, and spelt like it.
  const neighbour = ['/urls', '/server', '/settings', '/translations']
    .map((ending) => imports.find((it) => it.source.value.endsWith(`i18n${ending}`)))
    .find(Boolean);
  const settings = from ?? neighbour?.source.value.replace(/\w+$/, 'settings') ?? '@/i18n/settings';
  const quote = imports[0]?.source.raw?.[0] ?? "'";
  if (!isImported)
    code.appendLeft(
      (neighbour ?? imports[0])?.start ?? 0,
      `import { supportedLocales } from ${quote}${settings}${quote};\n`,
    );
  return code.append(STATIC_PARAMS).toString();
}

/** A flat site's code in the prerendered layout. `flat` is the template that it was made from. */
export function toPrerendered(
  files: Files,
  flat: Files,
  overlay: Files,
  moves = movesFor(Object.keys(files)),
): Files {
  const moved: Files = {};
  for (const [name, text] of Object.entries(files)) {
    const followed = followMoves(name, text, moves);
    moved[moves.get(name) ?? name] = moves.has(name) ? withLocaleInTypes(name, followed) : followed;
  }
  if (!moved[LAYOUT])
    throw new Error('There is no app/layout.tsx to move. Give the site one root layout.');
  moved[LAYOUT] = withStaticParams(LAYOUT, moved[LAYOUT]);

  // What the owner has edited stays as it is. It works in both layouts.
  const isOurs = (name: string) => files[name] === flat[name];
  for (const [name, text] of Object.entries(overlay)) if (isOurs(name)) moved[name] = text;
  return moved;
}

/** The config and the state name documents by their paths. */
export function followDocuments(site: Draft, moves: Moves): void {
  const tops = new Set([...moves.keys()].map((name) => site.pathOf(name.split('/', 2).join('/'))));
  const moved = (name: string) => {
    const isMoved = [...tops].some((top) => name.startsWith(`${top}/`));
    return isMoved ? name.replace('app/', 'app/[locale]/') : name;
  };
  const config = JSON.parse(site.read('i18n/config.json')!.replace(/^\uFEFF/, ''));
  if (!config.documents) return;
  site.write(
    'i18n/config.json',
    formatConfig({ ...config, documents: config.documents.map(moved) }),
  );

  const { strings, ...others } = readRecords(path.join(site.root, site.pathOf('i18n/locales')));
  const renamed = (records: State): State =>
    new Map(
      Array.from(records, ([id, record]) => {
        const [start, name] = splitStateId(id);
        return [start + moved(name), record];
      }),
    );
  const state = formatState(renamed(strings), { ...others, accepted: renamed(others.accepted) });
  site.write('i18n/locales/state.json', state);
}

/** Moves a flat site to the prerendered layout. */
export function moveSite(site: Draft, flat: Files, overlay: Files): void {
  const names = site.names().filter((name) => !/^(tools\/create|bench|e2e\/lab)\//.test(name));
  const code = Object.fromEntries(
    names.filter((name) => isCode(name) || name in overlay).map((name) => [name, site.read(name)!]),
  );
  const moves = movesFor(names);
  const next = toPrerendered(code, flat, overlay, moves);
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
  followDocuments(site, moves);
  // A path for `readFile` and the like may be put together in any way, so it is left to the owner.
  for (const [name, text] of Object.entries(next)) {
    const readsFiles = importsOf(name, text).some((it) => /^(node:)?fs(\/|$)/.test(it.text));
    if (readsFiles && text.includes('app') && !name.startsWith('tools/'))
      site.say('note', `${name} may read files that have moved to app/[locale]/. Check its paths.`);
  }
}

const NGINX = 'deploy/nginx.conf';
const NGINX_OBEYS = /^ {2}# The site's Cache-Control alone.*\n.*\n/m;
const NGINX_LIMITS = `  # Next lets a cache keep a prerendered page for a year, and a revalidation cannot reach nginx. So
  # the site's Cache-Control decides what may be kept, and this for how long.
  proxy_ignore_headers Cache-Control Expires;
  proxy_no_cache $is_not_shareable;
  proxy_cache_valid 200 10s;
`;
const NGINX_MAP = `map $upstream_http_cache_control $is_not_shareable {
  "~private|no-store|no-cache" 1;
  "~s-maxage=[1-9]|immutable" 0;
  default 1;
}

`;

/** The files that the prerendered layout adds or replaces. */
export function readOverlay(): Files {
  const nginx = readText(NGINX)
    .replace(NGINX_OBEYS, () => NGINX_LIMITS)
    .replace(/^(?=server \{)/m, () => NGINX_MAP);
  return { ...readFiles('tools/create/template/prerendered'), [NGINX]: nginx };
}
