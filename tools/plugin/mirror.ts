import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../create/files';
import { MIRROR, type AppFolder } from './app-folder';

// Next decides for a whole route whether it can be prerendered. A clean URL reads the cookie, so if
// it shared a route with the language URLs, they would lose `dynamicParams` and rendering on first
// visit. So clean URLs get routes of their own, which re-export the pages without those settings.

const ROUTE_FILE =
  /(^|\/)(page|layout|template|default|loading|error|not-found|forbidden|unauthorized|route|((apple-)?icon|(opengraph|twitter)-image)\d?)\.([\w.]+)$/;
const EXPORTS =
  'metadata generateMetadata viewport generateViewport alt size contentType generateImageMetadata GET HEAD POST PUT PATCH DELETE OPTIONS';
const SETTINGS = /^export const (instant|prefetch|maxDuration|runtime|preferredRegion)\b.*/gm;

function stub(file: string, code: string): string {
  const up = '../'.repeat(`${MIRROR}/${file}`.split('/').length - 1);
  const from = `'${up}[locale]/${file.replace(/\.[jt]sx?$/, '')}'`;
  const isExported = (name: string) =>
    new RegExp(
      `export\\s+((async\\s+)?function\\s+|const\\s+|(const\\s+)?\\{[^}]*)\\b${name}\\b(?!\\s+as\\b)`,
    ).test(code);
  const names = EXPORTS.split(' ').filter(isExported);
  const listed =
    file.includes('[') &&
    /dynamicParams\b[^=]*=\s*false/.test(code) &&
    isExported('generateStaticParams');
  if (!listed && !/(^|\/)route\./.test(file)) names.unshift('default');
  return [
    ...(/^(\s|\/\/.*|\/\*[^]*?\*\/)*['"]use client/.test(code) ? ["'use client';"] : []),
    '// Made from app/[locale]/ by `dev` and `build`. Do not edit.',
    ...(listed
      ? [
          "import { onlyListed } from '@/i18n/routing/only-listed';",
          `import Page, { generateStaticParams } from ${from};`,
          'export default onlyListed(Page, generateStaticParams);',
        ]
      : []),
    ...(names.length ? [`export { ${names.join(', ')} } from ${from};`] : []),
    ...(code.match(SETTINGS) ?? []),
    '',
  ].join('\n');
}

/** Brings the mirror in step with app/[locale]/. */
export function writeMirror(app: AppFolder): void {
  const mirror = path.join(app.dir, MIRROR);
  const stale = new Set(listFiles(mirror));
  for (const name of app.files.filter((it) => it.startsWith('[locale]/') && ROUTE_FILE.test(it))) {
    if (/\.(test|spec|module)\.|\.s?css$/.test(name)) continue;
    const [file, original] = [
      name.slice('[locale]/'.length),
      fs.readFileSync(path.join(app.dir, name)),
    ];
    const isCode = /\.([jt]sx?|mdx?)$/.test(file);
    const content = isCode ? Buffer.from(stub(file, original.toString())) : original;
    // Next checks a TypeScript layout's `LayoutProps` against its route, which here has no locale.
    const own = file.replace(original.includes('LayoutProps<') ? /\.tsx$/ : /\.mdx?$/, '.jsx');
    const target = path.join(mirror, own);
    if (stale.delete(own) && fs.readFileSync(target).equals(content)) continue;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, content);
  }
  for (const file of stale) fs.rmSync(path.join(mirror, file));
}
