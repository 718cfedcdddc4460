import path from 'node:path';
import {
  isIntercepting,
  isUnderLocale,
  layoutsAround,
  roleOf,
  routeOf,
} from '../../source/app-folder';
import { ownExports } from '../../source/exports';
import { contains, walk } from '../../source/parse';
import { keyOf, literalOf, nameOf, stringOf } from '../../source/values';
import type { App } from './app';

const READS_REQUEST = ['cookies', 'headers', 'connection', 'unstable_noStore'];
/** Packages that read it for their caller. */
const READS_SESSION =
  /^(next-auth|better-auth|iron-session|@(auth0?|clerk|kinde-oss|workos-inc)\/|@supabase\/ssr)/;

/** The pages that Next could prerender so far, as far as their code shows. */
export function staticPages({ folder, graph }: App): string[] {
  function isStatic(page: string): boolean {
    const files = [page, ...layoutsAround(folder, page)].map((file) => path.join(folder.dir, file));
    const sources = files.flatMap((file) => graph.moduleOf(file)?.source ?? []);
    const exports = sources.map(ownExports);
    if (
      exports.some(
        (it) =>
          literalOf(it.get('dynamic')) === 'force-dynamic' || literalOf(it.get('revalidate')) === 0,
      )
    )
      return false;
    // That of a `[locale]` folder lists only the languages.
    const lists = exports.filter((it) => it.has('generateStaticParams')).length;
    if (lists < Number(isUnderLocale(folder, page)) + Number(routeOf(folder, page).includes('[')))
      return false;

    let readsQuery = false;
    const component = exports[0]?.get('default');
    if (component) walk(component, (node) => void (readsQuery ||= nameOf(node) === 'searchParams'));
    // What an action reads is no part of rendering the page.
    const modules = [...graph.reach(files, { onlyUsed: true }).keys()]
      .map((it) => graph.moduleOf(it)!)
      .filter(({ side }) => !side);
    const imports = modules.flatMap((module) => [...module.imports.values()]);
    const readsRequest = imports.some(
      ({ specifier, name }) =>
        (specifier.startsWith('next/') && READS_REQUEST.includes(name)) ||
        (READS_SESSION.test(specifier) && !/^[A-Z]|^use/.test(name)),
    );
    const fetchesAnew = modules.some(({ source }) =>
      contains(
        source.program,
        (it) =>
          keyOf(it) === 'cache' && it.type === 'Property' && stringOf(it.value) === 'no-store',
      ),
    );
    return !readsQuery && !readsRequest && !fetchesAnew;
  }

  const pages = folder.files.filter((it) => roleOf(folder, it) === 'page' && !isIntercepting(it));
  return [...new Set(pages.filter(isStatic).map((it) => routeOf(folder, it)))].sort();
}
