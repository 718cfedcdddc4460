import fs from 'node:fs';
import { edit, NEXT, serve, type Server } from '../tools/testing/next';
import { assemble } from './apps';
import { timed } from './measure';
import { compare } from './throughput';

/** Each step also keeps the ones before it. The last leaves the server's `t` and nothing else. */
const STEPS: Record<string, (dir: string) => void> = {
  parlance() {},
  'less the proxy and the cache guard'(dir) {
    for (const file of ['proxy.ts', 'instrumentation.ts']) fs.rmSync(`${dir}/${file}`);
  },
  'less the switcher'(dir) {
    edit(
      `${dir}/app/layout.tsx`,
      /import \{ LanguageSwitcher.*/,
      "import { options } from './options';",
    );
    edit(
      `${dir}/app/layout.tsx`,
      '<LanguageSwitcher />',
      '<select name="locale">{options}</select>',
    );
  },
  'less <Translations> and the hook'(dir) {
    fs.copyFileSync('bench/apps/none/glue/client.ts', `${dir}/glue/client.ts`);
    edit(`${dir}/glue/client.ts`, '@/messages', '@/i18n/locales');
    edit(`${dir}/glue/server.tsx`, /<Translations.*Translations>/, 'children');
  },
  'less the provider and Link'(dir) {
    edit(`${dir}/glue/server.tsx`, /\{ Link \} from .*/, "{ default as Link } from 'next/link';");
    edit(`${dir}/app/layout.tsx`, /<\/?LocaleProvider[^>]*>/g, '');
  },
  'less the translated title'(dir) {
    edit(`${dir}/app/content.tsx`, /title: .*'key0'\)/, "title: 'Title'");
  },
};

/** Where the gap to no i18n comes from, by taking Parlance's parts out in turn. */
export async function subtraction(noneDir: string): Promise<void> {
  const servers: Record<string, Server> = { none: await serve(noneDir) };
  try {
    for (const [index, name] of Object.keys(STEPS).entries()) {
      const dir = assemble('parlance', `subtraction-${index}`);
      for (const step of Object.values(STEPS).slice(0, index + 1)) step(dir);
      await timed([NEXT, 'build'], dir);
      servers[name] = await serve(dir);
    }
    const targets = Object.entries(servers).map(([name, { url, pid }]) => [
      name,
      [`${url}/form`, pid],
    ]);
    await compare('By subtraction', Object.fromEntries(targets), ['none']);
  } finally {
    await Promise.all(Object.values(servers).map((server) => server.stop()));
  }
}
