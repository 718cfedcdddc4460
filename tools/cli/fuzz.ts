import { runInNewContext } from 'node:vm';
import { register } from 'node:module';
import fc from 'fast-check';
import * as z from 'zod';
import { validate } from '../../i18n/runtime/forms/validation';
import { icuFault } from '../../i18n/runtime/messages/icu';
import { LONGEST_MESSAGE, MOST_MARKUP, sizeFault } from '../../i18n/runtime/messages/limits';
import { markupProblem } from '../../i18n/runtime/messages/rules/markup';
import { csv } from './formats/csv';
import { fromIcu, toIcu } from './formats/icu';
import { po } from './formats/po';

// The compiler reads the site's formats, which only a bundler links by itself.
const formats = JSON.stringify(new URL('../../i18n/formats.ts', import.meta.url));
const hook = `export const resolve = (name, from, next) => next(name === '#site/formats' ? ${formats} : name, from);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
const { compileI18next } = await import('../../i18n/runtime/messages/compile/i18next');

// Gives our parsers long, repetitive input, which is what makes a slow pattern hang. fuzz.test.ts runs
// it under a cap on memory. For a longer run: `npx tsx tools/cli/fuzz.ts <runs> <seed>`.

/** A parser that is linear needs a hundredth of this for any of these inputs. */
const CAP_MS = 5000;

const SIGNS = String.raw`{{ }} { } $t( ) ( < > </ /> <a <b> </b> = " ' \ , : . - # _ a 1 ٣ é 😀 ; %s
  plural, select, other{ {n, date,:: msgid msgstr[0] #: #, #~ \n`.split(/\s+/);

const signs = (most: number) =>
  fc
    .array(fc.constantFrom(...SIGNS, ' ', '\n', '\t'), { maxLength: most })
    .map((parts) => parts.join(''));

/** A start, then a few signs again and again up to a limit, and an end. */
const texts = fc
  .tuple(signs(4), signs(3), fc.constantFrom(MOST_MARKUP / 3, LONGEST_MESSAGE), signs(3))
  .map(([start, repeated, times, end]) => {
    const middle = repeated.repeat(times).slice(0, LONGEST_MESSAGE - 100);
    return start + middle + end;
  });

const schema = z.object({ n: z.coerce.number(), day: z.coerce.date(), list: z.array(z.string()) });

function readAsForm(text: string): void {
  const form = new FormData();
  for (const name of ['n', 'day', 'list', '$locale', text]) form.append(name, text);
  for (const name of text.split(/\s/)) form.append(name, '');
  validate(schema, form);
}

/** A file that is not valid gets an `Error` with a message. Anything else is a crash. */
function allowRefusal(read: () => unknown): void {
  try {
    read();
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) throw error;
  }
}

/** These see only a message that is within the limits. */
const OF_MESSAGES: Record<string, (text: string) => unknown> = {
  message: (text) => markupProblem({ source: text, icu: false }, `${text}.`, 'de', []),
  compile: (text) => compileI18next(text, 'en'),
  icu: (text) => icuFault(text) ?? markupProblem({ source: text, icu: true }, text, 'de', []),
  arb: (text) => allowRefusal(() => [toIcu(text, text), fromIcu('a', text, 'de')]),
};

const OF_ANY_TEXT: Record<string, (text: string) => unknown> = {
  po: (text) => allowRefusal(() => po.read(`msgid ""\nmsgstr ""\n\n${text}`)),
  'po string': (text) => allowRefusal(() => po.read(`#. ${text}\nmsgid "a"\nmsgstr "${text}"`)),
  csv(text) {
    const cell = `"${text.replaceAll('"', '""')}"`;
    allowRefusal(() => csv.read(`key,translation,note\n${cell},${cell},${cell}`));
  },
  form: readAsForm,
};

const [runs = 100, seed = 31] = process.argv.slice(2).map(Number);
for (const text of fc.sample(texts, { seed, numRuns: runs })) {
  const parsers = { ...OF_ANY_TEXT, ...(!sizeFault(text) && OF_MESSAGES) };
  for (const [name, parse] of Object.entries(parsers)) {
    try {
      runInNewContext('parse(text)', { parse, text }, { timeout: CAP_MS });
    } catch (error) {
      const shown = JSON.stringify(`${text.slice(0, 40)}…${text.slice(-20)}`);
      console.log(`${name}, ${text.length} characters: ${shown}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}
