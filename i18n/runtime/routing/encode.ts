/** Encodes what a URL cannot hold, once: an escape that is there already stays. */
export const encodeUrl = (url: string): string =>
  url.replace(/%(?![\da-f]{2})|[^!-~]+|["<>`]/gi, (text) =>
    encodeURIComponent(text.toWellFormed()),
  );

/** For a page's own path, where a slug such as `C#` or `Q&A?` is data. `?page=2` is still a query. */
export const encodePath = (path: string): string =>
  encodeUrl(path).replace(/^.*?(?=\?[\w-]+=|$)/s, (start) =>
    start.replace(/[#?&']/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`),
  );

export function decodePath(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

export const withoutLastSlash = (path: string): string => path.replace(/(.)\/$/, '$1');
