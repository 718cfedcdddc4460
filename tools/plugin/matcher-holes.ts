// A matcher is a regular expression, and may skip any value of a parameter: one that ends in .png,
// say. So only two plain forms count as covering a route such as /orders/[id].

/** `/:path*`, `/account/:path*` or `/account(.*)`: the folder that it takes all of. */
const WHOLE_FOLDER = /^((?:\/[\w.~-]+)*?)(?:\/:\w+\*|\/?\(\.\*\))$/;
/** `/((?!api|_next/static).*)`: the beginnings that it leaves out. */
const ALL_BUT = /^\/\(\(\?!(.+)\)\.[*+]\)$/;
/** One of those, if it is plain text, as `favicon.ico` or `api/` is. */
const PLAIN_START = /^((?:[\w/-]|\\?\.)+)(?:\$|\\b)?$/;

/** Next serves these itself, and the plugin's rules keep them from every route. */
const isNextsOwn = (start: string) => start.startsWith('_next');

/** Whether a URL of this route could begin with this text. */
function mayStartWith(pattern: string, start: string): boolean {
  const segments = pattern.slice(1).split('/');
  const parts = start.split('/');
  for (const [at, part] of parts.entries()) {
    const segment = segments[at];
    if (segment === undefined) return false;
    if (segment.includes('[...')) return true;
    const isLast = at === parts.length - 1;
    // A dot stands for any character.
    const fits = new RegExp(`^${part}${isLast ? '' : '$'}`).test(segment);
    if (!segment.startsWith('[') && !fits) return false;
  }
  return true;
}

function covers(source: string, pattern: string): boolean {
  const folder = WHOLE_FOLDER.exec(source)?.[1];
  if (folder !== undefined) return pattern.startsWith(`${folder}/`);
  const starts = ALL_BUT.exec(source)?.[1]?.split('|');
  return Boolean(
    starts?.every((it) => {
      const start = PLAIN_START.exec(it)?.[1];
      return start && (isNextsOwn(start) || !mayStartWith(pattern, start));
    }),
  );
}

/** The routes of which these sources of a matcher may skip some URL. */
export const holesIn = (sources: string[], patterns: string[]): string[] =>
  patterns.filter((pattern) => !sources.some((source) => covers(source, pattern)));
