import fs from 'node:fs';
import { FIFTY, messages, namespaces, writeJson } from './catalogs';
import { spread, table, timed } from './measure';

/** `check` on 50 locales, every translation tracked, with a placeholder or tag in one string of five. */
export async function checkSpeed(): Promise<void> {
  const rows = [['keys in each of 50 locales', 'seconds, median (range)', 'peak MB']];
  for (const keys of [5000, 50_000]) {
    const dir = 'bench/.tmp/catalogs';
    fs.rmSync(dir, { recursive: true, force: true });
    for (const locale of FIFTY) {
      for (const ns of namespaces(keys / 250)) {
        const strings = Object.entries(messages(locale, ns, 250));
        const marked = strings.map(([key, text], index) => [
          key,
          text + ({ 0: ' {{name}}', 5: ' <b>x</b>' }[index % 10] ?? ''),
        ]);
        writeJson(`${dir}/${locale}/${ns}.json`, Object.fromEntries(marked));
      }
    }
    const command = (name: string) =>
      timed(['--import', 'tsx', 'tools/cli/cli.ts', name, '--dir', dir]);
    await command('accept');
    const runs = [await command('check'), await command('check'), await command('check')];
    rows.push([
      String(keys),
      spread(
        runs.map(({ seconds }) => seconds),
        1,
      ),
      Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(),
    ]);
  }
  table('check', rows);
}
