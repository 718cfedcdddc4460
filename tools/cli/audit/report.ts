import { escapeUTF8 as escape } from 'entities';
import type { Finding } from './findings';
import { HIGHEST_PICTURE, WIDE } from './visit';

// The HTML report: each page's languages side by side, with the findings marked.

export interface ReportPage {
  path: string;
  columns: { locale: string; url: string; picture?: string; findings: Finding[] }[];
}

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif }
body { margin: 1.5rem }
summary { font-size: 1.1rem; font-weight: 600; padding: .4rem 0; cursor: pointer }
.row { display: flex; gap: 1rem; overflow-x: auto; margin-bottom: 1.5rem }
section { flex: 1 0 min(26rem, 85vw); max-width: ${WIDE.width / 2}px }
h2 { font-size: 1rem; margin: .3rem 0; overflow-wrap: anywhere }
figure { position: relative; container-type: inline-size; margin: 0; overflow: auto; max-height: 70vh; outline: 1px solid #888 }
img { display: block; width: 100% }
mark { position: absolute; background: #f002; outline: 2px solid #d00; color: #d00; font: bold 11px/1 sans-serif }
li { overflow-wrap: anywhere }
.error b { color: light-dark(#b00, #f88) }
`;

function markFor({ box }: Finding, at: number): string {
  if (!box || box[1] > HIGHEST_PICTURE || !box[2]) return '';
  const [left, top, width, height] = box.map((it) => `${((it / WIDE.width) * 100).toFixed(2)}cqw`);
  return `<mark style="left:${left};top:${top};width:${width};height:${height}">${at + 1}</mark>`;
}

function columnFor({ locale, url, picture, findings }: ReportPage['columns'][number]): string {
  const image = picture
    ? `<img src="${picture}" alt="The page in ${escape(locale)}" loading="lazy">`
    : '';
  const items = findings.map(
    ({ severity, rule, message }) =>
      `<li class="${severity}"><b>${rule}</b> ${escape(message)}</li>`,
  );
  return `<section>
<h2>${escape(locale)} · ${escape(new URL(url).pathname)}</h2>
<figure>${image}${findings.map(markFor).join('')}</figure>
<ol>${items.join('\n')}</ol>
</section>`;
}

export function reportHtml(pages: ReportPage[], summary: string): string {
  const countOf = ({ columns }: ReportPage) => columns.flatMap((it) => it.findings).length;
  const parts = pages
    .toSorted((a, b) => countOf(b) - countOf(a))
    .map(
      (page) => `<details${countOf(page) ? ' open' : ''}>
<summary>${escape(page.path)} · findings: ${countOf(page)}</summary>
<div class="row">${page.columns.map(columnFor).join('\n')}</div>
</details>`,
    );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Audit</title>
<style>${STYLE}</style>
<h1>Audit</h1>
<p>${escape(summary)}</p>
${parts.join('\n')}
</html>
`;
}
