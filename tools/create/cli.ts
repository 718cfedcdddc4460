import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { readConfig } from '../config';
import { writeCatalogs } from './catalogs';
import { writeCode } from './files';
import { checkFolder, makePlan, titleOf, type Answers, type Plan } from './plan';

// This runs as tools/create/dist/create.mjs.
const PACKAGE = path.resolve(fileURLToPath(import.meta.url), '../../../..');

type Options = Partial<Answers> & { yes?: boolean; install: boolean };

/** Asks for what the flags have left open. With `--yes` the suggestion is the answer. */
async function gather(folder: string | undefined, options: Options): Promise<Answers> {
  const terminal = createInterface(process.stdin, process.stdout);
  const lines = terminal[Symbol.asyncIterator]();
  async function ask(question: string, suggestion: string): Promise<string> {
    if (options.yes) return suggestion;
    terminal.setPrompt(`${question} (${suggestion}): `);
    process.stdout.write(terminal.getPrompt());
    const { value, done } = await lines.next();
    if (done)
      throw new Error('\nThere is no answer to read. Give the flags and --yes; see --help.');
    return value.trim() || suggestion;
  }
  try {
    folder ??= await ask('Folder', 'my-site');
    checkFolder(folder);
    const shipped = Object.keys(readConfig(`${PACKAGE}/i18n/config.json`).locales);
    const name = options.name ?? (await ask("The site's name", titleOf(folder)));
    const locales =
      options.locales ??
      (await ask('Languages', [...new Set([options.default ?? [], shipped].flat())].join()));
    const fallback =
      options.default ?? (await ask('Default language', locales.trim().split(/[,\s]/)[0]!));
    return { folder, name, locales, default: fallback, minimal: options.minimal };
  } finally {
    terminal.close();
  }
}

/** The site is made elsewhere first, so that a failure leaves no half of one. */
function create(plan: Plan): string[] {
  const draft = fs.mkdtempSync(path.join(os.tmpdir(), 'site-'));
  try {
    writeCode(PACKAGE, draft, plan);
    const untranslated = writeCatalogs(PACKAGE, draft, plan);
    checkFolder(plan.target);
    fs.mkdirSync(plan.target, { recursive: true });
    fs.cpSync(draft, plan.target, { recursive: true });
    return untranslated;
  } finally {
    fs.rmSync(draft, { recursive: true });
  }
}

const program = new Command('parlance')
  .description('Makes a new site that speaks several languages.')
  .argument('[folder]', 'a new or empty folder; its name becomes the package name')
  .option('--name <name>', "the site's name, as visitors see it")
  .option('--locales <tags>', 'its languages, such as fr,en,ja')
  .option('--default <tag>', 'the language to fall back to (default: the first)')
  .option('--minimal', 'leave out the demo pages and their strings')
  .option('--no-install', 'do not install the dependencies')
  .option('-y, --yes', 'ask nothing')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .action(async (folder: string | undefined, options: Options) => {
    const answers = await gather(folder, options);
    const plan = makePlan(answers);
    const untranslated = create(plan);
    console.log(`Made ${plan.siteName} in ${answers.folder}.`);
    if (
      options.install &&
      spawnSync('npm ci', { cwd: plan.target, shell: true, stdio: 'inherit' }).status !== 0
    ) {
      throw new Error(
        `The site is there, but the install failed. Run "npm install" in ${answers.folder}.`,
      );
    }
    if (untranslated.length)
      console.log(`Not translated yet: ${untranslated.join(', ')}. See "npm run i18n -- status".`);
    console.log(
      `\n  cd ${answers.folder}\n${options.install ? '' : '  npm install\n'}  npm run dev`,
    );
  });

try {
  await program.parseAsync();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
