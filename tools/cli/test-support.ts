import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished, vi, type MockInstance } from 'vitest';
import { readConfig } from '../config/read';
import { openProject } from './store/project';

// For the tests of the commands.

/** A throwaway folder. `files` maps paths below its catalog folder to JSON values, text or bytes. */
export function scratch(files: Record<string, unknown>, locales?: string[], config = {}) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'catalogs-'));
  const dir = path.join(root, 'i18n/locales');
  const at = (name: string) => path.join(dir, name);
  const write = (name: string, content: unknown) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    const raw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.writeFileSync(at(name), raw ? content : `${JSON.stringify(content, null, 2)}\n`);
    return at(name);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  if (locales) {
    const details = Object.fromEntries(locales.map((tag) => [tag, { name: tag, dir: 'ltr' }]));
    write('../config.json', {
      ...readConfig(),
      locales: details,
      fallback: 'en',
      source: undefined,
      glossary: 'terms.json',
      icu: undefined,
      paths: undefined,
      publicCatalogs: undefined,
      documents: undefined,
      ...config,
    });
  }
  const log: MockInstance = vi.spyOn(console, 'log').mockImplementation(() => {});
  log.mockClear();
  onTestFinished(() => {
    log.mockRestore();
    fs.rmSync(root, { recursive: true, force: true });
  });

  const text = (name: string) => fs.readFileSync(at(name), 'utf8');
  return {
    at,
    write,
    text,
    json: (name: string): unknown => JSON.parse(text(name)),
    project: () => openProject({ dir }),
    printed: () => log.mock.calls.join('\n'),
    /** Every file below the catalog folder, to compare before and after. */
    snapshot: () =>
      fs
        .readdirSync(dir, { recursive: true, encoding: 'utf8' })
        .filter((name) => fs.statSync(at(name)).isFile())
        .map((name) => [name, text(name)]),
    /** Runs the real command line. */
    cli: (args: string[], env: Record<string, string> = {}) =>
      new Promise<{ code: unknown; output: string }>((resolve) => {
        const command = ['--import', 'tsx', 'tools/cli/cli.ts', ...args, '--dir', dir];
        execFile(
          process.execPath,
          command,
          { env: { ...process.env, ...env } },
          (error, stdout, stderr) => resolve({ code: error?.code ?? 0, output: stdout + stderr }),
        );
      }),
  };
}
