import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Command, Option } from 'commander';
import { configFileIn, readConfig } from '../config/read';
import { noteReads } from '../files/read';
import { undoUnfinishedWrite, warnOfUnfinishedWrite } from '../files/write';
import { add } from './add/add';
import { install } from './install';
import { checkFolder, makePlan, titleOf, type Answers } from './plan';
import { PACKAGE } from './release';
import { createSite } from './site';
import { update } from './update/update';

type Options = Partial<Answers> & {
  yes?: boolean;
  install: boolean;
  add?: boolean;
  update?: boolean;
  eject?: boolean;
  dryRun?: boolean;
};

let lines: AsyncIterator<string> | undefined;

/** With `mayBeLeft`, input that has ended gives the suggestion. */
async function ask(question: string, suggestion: string, mayBeLeft = false): Promise<string> {
  lines ??= createInterface(process.stdin)[Symbol.asyncIterator]();
  process.stdout.write(`${question} (${suggestion}): `);
  const { value, done } = await lines.next();
  if (done && mayBeLeft) return suggestion;
  if (done) throw new Error('\nThere is no answer to read. Give the flags and --yes; see --help.');
  return value.trim() || suggestion;
}

const SET_UPS: Record<string, Partial<Answers>> = {
  1: {},
  2: { prerender: true, cleanUrls: 'default' },
  3: { cleanUrls: 'prebuilt' },
};

async function askSetUp(): Promise<Partial<Answers>> {
  const answer = await ask(
    `What is /about?
  1  Rendered on request in the visitor's language, beside /sv/about. For forms and accounts.
  2  The default language's page, beside /sv/about. All are prerendered. For content.
  3  Prerendered in each language, and picked by the cookie. No address names a language.
Set-up`,
    '1',
    true,
  );
  if (!Object.hasOwn(SET_UPS, answer))
    throw new Error(`"${answer}" is no set-up. Answer 1, 2 or 3.`);
  return SET_UPS[answer]!;
}

/** Asks for what the flags have left open. With `--yes` the suggestion is the answer. */
async function gather(folder: string | undefined, options: Options): Promise<Answers> {
  const answer = options.yes ? (_: string, suggestion: string) => suggestion : ask;
  folder ??= await answer('Folder', 'my-site');
  checkFolder(folder);
  const shipped = Object.keys(readConfig(`${PACKAGE}/i18n/config.json`).locales);
  const name = options.name ?? (await answer("The site's name", titleOf(folder)));
  const locales =
    options.locales ??
    (await answer('Languages', [...new Set([options.default ?? [], shipped].flat())].join()));
  const fallback =
    options.default ?? (await answer('Default language', locales.trim().split(/[,\s]/)[0]!));
  const isSettled = options.yes || options.prerender || options.static || options.cleanUrls;
  return {
    ...options,
    ...(!isSettled && (await askSetUp())),
    folder,
    name,
    locales,
    default: fallback,
  };
}

async function create(folder: string | undefined, options: Options): Promise<void> {
  if (options.dryRun) throw new Error('--dry-run goes with --add, --update or --eject.');
  const answers = await gather(folder, options);
  const plan = makePlan(answers);
  const untranslated = createSite(plan);
  console.log(`Made ${plan.siteName} in ${answers.folder}.`);
  if (options.install)
    install(answers.folder, existsSync(`${answers.folder}/package-lock.json`) ? 'ci' : 'install');
  console.log('Its translations are machine-made. Have them read before you publish.');
  if (plan.prerender) console.log('Set SITE_URL, in .env for one, before you build for a deploy.');
  if (untranslated.length)
    console.log(`Not translated yet: ${untranslated.join(', ')}. See "npm run i18n -- status".`);
  console.log(`\n  cd ${answers.folder}\n${options.install ? '' : '  npm install\n'}  npm run dev`);
}

const program = new Command('parlance')
  .description(
    'Makes a new site that speaks several languages, adds languages to an app, or updates a site.',
  )
  .argument('[folder]', 'a new or empty folder; its name becomes the package name')
  .option('--name <name>', "the site's name, as visitors see it")
  .option('--locales <tags>', 'its languages, such as fr,en,ja')
  .option('--default <tag>', 'the language to fall back to (default: the first)')
  .option('--minimal', 'leave out the demo pages and their strings')
  .option(
    '--prerender',
    'put the pages under app/[locale]/; with --add, or inside a site: move them there',
  )
  .addOption(
    new Option(
      '--clean-urls <kind>',
      "what /about is: a redirect to the visitor's language, the default language's address, or a prerendered page that the cookie picks",
    ).choices(['visitor', 'redirect', 'default', 'prebuilt']),
  )
  .option('--static', "the prerendered layout with output: 'export', for a host of plain files")
  .option('--add', 'inside an App Router app: add Parlance to it')
  .option('--update', 'inside a site: bring it to this Parlance, and keep your edits')
  .option('--eject', 'inside a site: copy the runtime into i18n/runtime/, for you to change')
  .option('--dry-run', 'with --add, --update or --eject: say what would change, and write nothing')
  .option('--no-install', 'do not install the dependencies')
  .option('-y, --yes', 'ask nothing')
  .addHelpText('after', '\nExit codes: 0 fine, 1 conflicts to resolve, 2 could not run.')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .action(async (folder: string | undefined, options: Options) => {
    const confirm = async (question: string) =>
      options.yes || /^y/i.test(await ask(question, 'no'));
    if (!folder) {
      if (options.dryRun) warnOfUnfinishedWrite('.');
      else undoUnfinishedWrite('.');
      noteReads();
    }
    if (options.add) {
      if (
        folder ||
        options.update ||
        options.eject ||
        options.cleanUrls ||
        options.static ||
        options.minimal ||
        options.name
      )
        throw new Error(
          '--add takes no folder, and only --locales, --default, --prerender, --yes, --dry-run and --no-install.',
        );
      const askLocales = async () =>
        options.locales ??
        (options.yes ? '' : await ask("Languages, the app's own first", 'en,sv'));
      // Only a person is asked, so that a script's answers keep their order.
      const offer = async (question: string) =>
        process.stdin.isTTY && !options.yes && confirm(question);
      return add({ ...options, askLocales, confirm, offer });
    }
    if (options.static && (options.update || (!folder && existsSync(configFileIn()))))
      throw new Error(
        "--static makes a new site. In this one, run --prerender and set output: 'export'.",
      );
    const moves = options.prerender && !folder && existsSync(configFileIn());
    if (!options.update && !options.eject && !moves) return create(folder, options);
    if (options.cleanUrls)
      throw new Error(
        '--clean-urls makes a new site. In this one, set "cleanUrls" in i18n/config.json, and run --update.',
      );
    if (folder)
      throw new Error(
        `--${options.eject ? 'eject' : 'update'} takes no folder. Run it inside the site.`,
      );
    process.exitCode = await update({ ...options, confirm });
  });

try {
  await program.parseAsync();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
if (lines) process.stdin.destroy();
