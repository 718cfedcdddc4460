import { edit } from '../tools/testing/next';
import { assemble } from './apps';
import { messages, namespaces, writeJson } from './catalogs';
import { TWENTY } from './large-site';
import { IS_SHORT, spread, table, timed } from './measure';

/** A site in 20 languages, with a placeholder or a tag in one string of five. */
function siteOf(keys: number): string {
  const dir = assemble('parlance', 'commands', { locales: TWENTY, namespaces: 2, keys: 50 });
  for (const locale of TWENTY) {
    for (const ns of namespaces(keys / 250 + 2).slice(2)) {
      const marked = Object.entries(messages(locale, ns, 250)).map(([key, text], index) => [
        key,
        text + ({ 0: ' {{name}}', 5: ' <b>x</b>' }[index % 10] ?? ''),
      ]);
      writeJson(`${dir}/i18n/locales/${locale}/${ns}.json`, Object.fromEntries(marked));
    }
  }
  return dir;
}

/** The packed commands, with every translation in the state file. */
export async function commandSpeed(): Promise<void> {
  const rows = [['strings', 'command', 'seconds of CPU, median (range)', 'peak MB']];
  for (const keys of IS_SHORT ? [10_000] : [10_000, 100_000]) {
    const dir = siteOf(keys);
    const run = (...args: string[]) => timed(['node_modules/parlance/i18n.js', ...args], dir);
    const file = 'de.xlf';
    await run('accept');
    await run('export', '--locale', 'de', '--format', 'xliff', '--out', file);

    const commands: Record<string, (round: number) => ReturnType<typeof run>> = {
      check: () => run('check'),
      rename: (round) => run('rename', `other0:key${round}`, `other0:renamed${round}`, '--force'),
      import(round) {
        edit(`${dir}/${file}`, /\[de\]/g, `[de]${round}`);
        return run('import', file);
      },
    };
    for (const [name, command] of Object.entries(commands)) {
      const runs = [];
      for (let round = 0; round < (IS_SHORT ? 1 : 3); round++) runs.push(await command(round));
      const seconds = runs.map(({ cpu }) => cpu);
      const megabytes = Math.max(...runs.map((it) => it.megabytes));
      rows.push([String(keys * TWENTY.length), name, spread(seconds, 1), megabytes.toFixed()]);
    }
  }
  table('The commands', rows);
}
