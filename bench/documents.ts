import { writeTree } from '../tools/files/tree';
import { edit } from '../tools/testing/next';
import { assemble } from './apps';
import { FIVE } from './catalogs';
import { IS_SHORT, table, timed } from './measure';

/** About 2.5 kB: front matter, 4 headings, 8 paragraphs with links and code, a list and a code block. */
function article(locale: string, number: number): string {
  const sentence = (at: number) =>
    `Sentence ${at} of article ${number} is written in ${locale}, and goes on for a while.`;
  const section = (at: number) => `## Part ${at} in ${locale}

${sentence(at)} It has [a link](/posts/${at}) and \`some code\`. ${sentence(at + 10)}

${sentence(at + 20)} It has **some emphasis** too. ${sentence(at + 30)} ${sentence(at + 40)}
`;
  return `---
title: Article ${number} in ${locale}
date: 2026-01-01
---

${[1, 2, 3, 4].map(section).join('\n')}
${[5, 6, 7].map((at) => `- ${sentence(at)}`).join('\n')}

\`\`\`js
const article = ${number};
\`\`\`
`;
}

/** `accept` comes first, and so is the one that meets every file for the first time. */
export async function documentSpeed(): Promise<void> {
  const rows = [['documents, in 5 languages', 'command', 'seconds of CPU', 'peak MB']];
  for (const count of IS_SHORT ? [1000] : [1000, 10_000]) {
    const dir = assemble('parlance', 'documents');
    edit(`${dir}/i18n/config.json`, '{', '{ "documents": ["content/{{lng}}/*.mdx"],');
    for (const locale of FIVE)
      for (let number = 0; number < count; number++)
        writeTree(dir, { [`content/${locale}/${number}.mdx`]: article(locale, number) });
    for (const command of ['accept', 'status', 'check']) {
      const { cpu, megabytes } = await timed(['node_modules/parlance/i18n.js', command], dir);
      rows.push([String(count), command, cpu.toFixed(1), megabytes.toFixed()]);
    }
  }
  table('Documents', rows);
}
