import fs from 'node:fs';
import { parseEnv } from 'node:util';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { accept } from './commands/accept';
import { audit } from './commands/audit';
import { check } from './commands/check';
import { convert } from './commands/convert';
import { exportStrings } from './commands/export';
import { extract } from './commands/extract';
import { importStrings } from './commands/import';
import { add, remove } from './commands/locales';
import { moveIn } from './commands/move-in';
import { prune } from './commands/prune';
import { rename } from './commands/rename';
import { routes } from './commands/routes';
import { status } from './commands/status';
import { translate } from './commands/translate';
import { DEFAULT_DIR, openProject, type Project, type ProjectOptions } from './store/project';
import { withFolderLock } from './store/folder-lock';

const program = new Command('npm run i18n --')
  .description('Checks, exchanges and machine-translates the catalogs.')
  .addHelpText('after', '\nExit codes: 0 fine, 1 findings, 2 could not run.')
  .exitOverride();

// PowerShell drops the `--`. npm then keeps each flag for itself, and tells of it in the environment.
program.hook('preAction', (_, chosen) => {
  for (const option of chosen.options) {
    const kept = process.env[`npm_config_${option.name().replaceAll('-', '_')}`];
    // npm has a `yes` and a `force` of its own, which must not answer for ours.
    if (!kept || ['yes', 'force'].includes(option.name())) continue;
    if (!option.required) chosen.setOptionValue(option.attributeName(), true);
    else if (chosen.getOptionValueSource(option.attributeName()) !== 'cli')
      throw new Error(
        `npm took --${option.name()} for itself. In PowerShell, write '--' in quotes.`,
      );
  }
});

// An earlier file wins, and the environment wins over both.
for (const file of ['.env.local', '.env'].filter(fs.existsSync)) {
  const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  for (const [name, value] of Object.entries(parseEnv(text))) process.env[name] ??= value;
}

function command(usage: string, description: string, ...examples: string[]): Command {
  return program
    .command(usage)
    .description(description)
    .option('--dir <folder>', 'a folder of <locale>/<namespace>.json files (default: i18n/locales)')
    .option(
      '--source <locale>',
      "the locale that is translated from (default: the config's, or en)",
    )
    .addHelpText(
      'after',
      `\nExamples:\n${examples.map((example) => `  npm run i18n -- ${example}`).join('\n')}`,
    );
}

function positive(value: string): number {
  if (!/^[1-9]\d{0,4}$/.test(value))
    throw new InvalidArgumentError('It must be a whole number from 1 to 99,999.');
  return Number(value);
}

const DRY_RUN = ['--dry-run', 'report, and write nothing'] as const;
const CODE = [
  '--code <folder>',
  "where to look for the use of keys (default: the config's project)",
] as const;

const exit = (code: number) => void (process.exitCode = code);

type Options = ProjectOptions & { dryRun?: boolean };
type Work<T> = (project: Project) => T | Promise<T>;

/** Opens the project only once this command holds the lock, so that it sees the others' work. */
const inTurn = <T>(options: Options, work: Work<T>, onlyReads = options.dryRun) =>
  withFolderLock(options.dir ?? DEFAULT_DIR, () => work(openProject(options)), { onlyReads });

const run = async (options: Options, work: Work<number>) => exit(await inTurn(options, work));
const read = async (options: Options, work: Work<number>) =>
  exit(await inTurn(options, work, true));

command(
  'check',
  'find broken, missing, outdated and unused strings',
  'check --strict',
  'check --locale sv --rule missing,outdated',
  'check --dir public/locales --code src',
)
  .option('--strict', 'treat warnings as errors')
  .option('--json', 'print the findings as JSON')
  .option('--github', 'print the findings as annotations for GitHub Actions')
  .option('--locale <locales>', 'only these, with commas between them')
  .option('--namespace <namespaces>', 'only these')
  .option('--rule <rules>', 'only these, as the summary names them')
  .option(...CODE)
  .action((options) => read(options, (project) => check(project, options)));

command(
  'audit [url]',
  'open the running site in every language, and compare each page with the source language',
  'audit',
  'audit http://localhost:3000 --locale sv,ar',
  'audit https://staging.example.com --cookie "session=…"',
)
  .option('--locale <locales>', 'only these, with commas between them')
  .option('--limit <pages>', 'the most pages to open in each language', positive, 200)
  .option('--cookie <cookies>', 'as in a Cookie header, for pages behind a sign-in')
  .option('--strict', 'treat warnings as errors')
  .option('--json', 'print the findings as JSON')
  .action(async (url, options) =>
    exit(await audit(await inTurn(options, (it) => it, true), url, options)),
  );

command('status', 'show how much of each locale is translated', 'status').action((options) =>
  read(options, (project) => status(project)),
);

command(
  'accept [keys...]',
  'record translations as current: those written by hand, and those named',
  'accept',
  'accept home:title --locale sv',
  'accept home:intro --locale sv --rule newline',
  'accept --audit "Ada Lovelace"',
)
  .option('--locale <locale>', 'only this locale')
  .option('--all', 'every translation, outdated ones too')
  .option('--reviewed', 'a person has read them: drop the marks that ask for a review')
  .option('--rule <rule>', 'accept these findings of check, for as long as their texts stay')
  .option('--audit', "accept the last audit's findings, named by their text or their page")
  .option(...CODE)
  .option(...DRY_RUN)
  .action((keys, options) => run(options, (project) => accept(project, keys, options)));

command(
  'rename <from> <to>',
  'rename a key or a group, in every language and in the code',
  'rename home:title home:hero.title',
  'rename home:faq help:questions --dry-run',
)
  .option('--force', 'go ahead, and leave the uses that it lists to you')
  .option(...CODE)
  .option(...DRY_RUN)
  .action((from, to, options) => run(options, (project) => rename(project, from, to, options)));

command('prune', 'remove the keys that no code uses, from every language', 'prune --dry-run')
  .option('--namespace <namespace>', 'only this one')
  .option('--yes', 'do not ask first')
  .option(...CODE)
  .option(...DRY_RUN)
  .action((options) => run(options, (project) => prune(project, options)));

command('add <tag>', 'add a language', 'add pt-BR')
  .option('--name <name>', "the language's name in that language")
  .option(...DRY_RUN)
  .action((tag, options) => run(options, (project) => add(project, tag, options)));

command('remove <tag>', 'remove a language and its translations', 'remove pt-BR')
  .option('--yes', 'do not ask first')
  .option(...DRY_RUN)
  .action((tag, options) => run(options, (project) => remove(project, tag, options)));

command(
  'convert [paths...]',
  "rewrite an app's text, links, formats and direction to follow the visitor's language",
  'convert --dry-run',
  'convert app/pricing --only text,links',
)
  .option('--only <kinds>', 'some of text, links, formats and direction')
  .option(...DRY_RUN)
  .option('--json', 'print every place as JSON')
  .action((paths, options) => run(options, (project) => convert(project, paths, options)));

command(
  'extract [paths...]',
  'move hard-coded text from the code into the source catalogs',
  'extract --dry-run',
  'extract app/pricing components/header.tsx',
)
  .option(...DRY_RUN)
  .option('--json', 'print the report as JSON')
  .action((paths, options) => run(options, (project) => extract(project, paths, options)));

command('routes', 'show which messages each page and layout sends to the browser', 'routes')
  .option('--json', 'print the report as JSON')
  .action((options) => read(options, (project) => routes(project, options)));

command(
  'export',
  'write a file for a translator',
  'export --locale sv --format xliff --out sv.xlf --missing',
)
  .requiredOption('--locale <locale>', 'the language to translate into')
  .addOption(
    new Option('--format <format>').choices(['xliff', 'po', 'csv', 'arb']).makeOptionMandatory(),
  )
  .requiredOption('--out <file>', 'the file to write')
  .option('--missing', 'only missing and outdated strings')
  .option('--review', 'only the strings that await review: machine-made, outdated or marked')
  .option(...DRY_RUN)
  .addOption(new Option('--xliff-version <version>').choices(['1.2', '2.0']).default('1.2'))
  .action((options) => read(options, (project) => exportStrings(project, options)));

command(
  'import <file>',
  'read an XLIFF, PO, CSV or ARB file',
  'import sv.xlf --dry-run',
  'import app_de.arb --locale de --namespace app',
)
  .option('--locale <locale>', 'its language (default: what the file says)')
  .option('--namespace <namespace>', 'the one namespace to import into')
  .option('--encoding <encoding>', 'its code page, such as windows-1252')
  .option(...DRY_RUN)
  .action((file, options) => run(options, (project) => importStrings(project, file, options)));

command(
  'move-in <folder>',
  "take an existing app's text, in all its languages",
  'move-in ../old-app/public/locales --dry-run',
  'move-in ../old-app/messages',
)
  .addOption(
    new Option('--from <library>', 'what reads it now (default: by its messages)').choices([
      'i18next',
      'next-intl',
    ]),
  )
  .option('--namespace <namespace>', 'for the strings that have none')
  .option(...DRY_RUN)
  .action((folder, options) => run(options, (project) => moveIn(project, folder, options)));

command(
  'translate',
  'machine-translate missing and outdated strings',
  'translate',
  'translate --locale sv --dry-run',
)
  .option('--locale <locale>', 'the language to translate into (default: every one)')
  .option('--replace', "also replace a person's translations that are outdated")
  .option('--batch-size <strings>', 'strings in one request', positive, 30)
  .option('--timeout <seconds>', 'how long one request may take', positive, 180)
  .option('--dry-run', 'show the volume, and send nothing')
  .addHelpText(
    'after',
    '\nEnvironment: I18N_TRANSLATE_URL, I18N_TRANSLATE_MODEL and, if it needs one, I18N_TRANSLATE_KEY.',
  )
  .action(async (options) => exit(await translate(await inTurn(options, (it) => it), options)));

try {
  // npm takes the `--` for itself. pnpm passes it on.
  const words = process.argv.slice(2);
  await program.parseAsync(words.slice(Number(words[0] === '--')), { from: 'user' });
} catch (error) {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) console.error((error as Error).message);
  exit(error instanceof CommanderError && error.exitCode === 0 ? 0 : 2);
}
