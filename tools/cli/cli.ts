import fs from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { accept } from './commands/accept';
import { check } from './commands/check';
import { convert } from './commands/convert';
import { exportStrings } from './commands/export';
import { extract } from './commands/extract';
import { importStrings } from './commands/import';
import { add, remove } from './commands/locales';
import { moveIn } from './commands/move-in';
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
    // npm has a `yes` of its own, which must not answer for `remove`.
    if (!kept || option.name() === 'yes') continue;
    if (!option.required) chosen.setOptionValue(option.attributeName(), true);
    else if (chosen.getOptionValueSource(option.attributeName()) !== 'cli')
      throw new Error(
        `npm took --${option.name()} for itself. In PowerShell, write '--' in quotes.`,
      );
  }
});

// An earlier file wins, and the environment wins over both.
for (const file of ['.env.local', '.env']) if (fs.existsSync(file)) process.loadEnvFile(file);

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
  if (!/^[1-9]\d*$/.test(value))
    throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(value);
}

const exit = (code: number) => void (process.exitCode = code);

/** Opens the project only once this command holds the lock, so that it sees the others' work. */
const run = async (options: ProjectOptions, work: (project: Project) => number | Promise<number>) =>
  exit(await withFolderLock(options.dir ?? DEFAULT_DIR, () => work(openProject(options))));

command(
  'check',
  'find broken, missing, outdated and unused strings',
  'check --strict',
  'check --dir public/locales --code src',
)
  .option('--strict', 'treat warnings as errors')
  .option('--json', 'print the findings as JSON')
  .option('--code <folder>', "where to look for the use of keys (default: the config's project)")
  .action((options) => run(options, (project) => check(project, options)));

command('status', 'show how much of each locale is translated', 'status').action((options) =>
  run(options, (project) => status(project)),
);

command(
  'accept [keys...]',
  'record translations as current: those written by hand, and those named',
  'accept',
  'accept home:title --locale sv',
)
  .option('--locale <locale>', 'only this locale')
  .option('--all', 'every translation, outdated ones too')
  .option('--reviewed', 'a person has read them: drop the machine-made mark')
  .action((keys, options) => run(options, (project) => accept(project, keys, options)));

command('add <tag>', 'add a language', 'add pt-BR')
  .option('--name <name>', "the language's name in that language")
  .action((tag, options) => run(options, (project) => add(project, tag, options)));

command('remove <tag>', 'remove a language and its translations', 'remove pt-BR')
  .option('--yes', 'do not ask first')
  .action((tag, options) => run(options, (project) => remove(project, tag, options)));

command(
  'convert [paths...]',
  "rewrite an app's text, links, formats and direction to follow the visitor's language",
  'convert --dry-run',
  'convert app/pricing --only text,links',
)
  .option('--only <kinds>', 'some of text, links, formats and direction')
  .option('--dry-run', 'report, and write nothing')
  .option('--json', 'print every place as JSON')
  .action((paths, options) => run(options, (project) => convert(project, paths, options)));

command(
  'extract [paths...]',
  'move hard-coded text from the code into the source catalogs',
  'extract --dry-run',
  'extract app/pricing components/header.tsx',
)
  .option('--dry-run', 'report, and write nothing')
  .option('--json', 'print the report as JSON')
  .action((paths, options) => run(options, (project) => extract(project, paths, options)));

command('routes', 'show which messages each page and layout sends to the browser', 'routes')
  .option('--json', 'print the report as JSON')
  .action((options) => run(options, (project) => routes(project, options)));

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
  .addOption(new Option('--xliff-version <version>').choices(['1.2', '2.0']).default('1.2'))
  .action((options) => run(options, (project) => exportStrings(project, options)));

command(
  'import <file>',
  'read an XLIFF, PO, CSV or ARB file',
  'import sv.xlf --dry-run',
  'import app_de.arb --locale de --namespace app',
)
  .option('--locale <locale>', 'its language (default: what the file says)')
  .option('--namespace <namespace>', 'the one namespace to import into')
  .option('--encoding <encoding>', 'its code page, such as windows-1252')
  .option('--dry-run', 'report, and write nothing')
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
  .option('--dry-run', 'report, and write nothing')
  .action((folder, options) => run(options, (project) => moveIn(project, folder, options)));

command(
  'translate',
  'machine-translate missing and outdated strings',
  'translate --locale sv --dry-run',
)
  .requiredOption('--locale <locale>', 'the language to translate into')
  .option('--batch-size <strings>', 'strings in one request', positive, 30)
  .option('--dry-run', 'show the volume, and send nothing')
  .addHelpText(
    'after',
    '\nEnvironment: I18N_TRANSLATE_URL, I18N_TRANSLATE_MODEL and, if it needs one, I18N_TRANSLATE_KEY.',
  )
  .action(async (options) =>
    exit(
      await translate(
        await withFolderLock(options.dir ?? DEFAULT_DIR, () => openProject(options)),
        options,
      ),
    ),
  );

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) console.error((error as Error).message);
  exit(error instanceof CommanderError && error.exitCode === 0 ? 0 : 2);
}
