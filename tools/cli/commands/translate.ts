import { nestedKeysIn } from '../../../i18n/runtime/catalog/syntax';
import { readCatalog } from '../store/catalog-file';
import { chat, endpointFromEnv, type Reply } from '../machine/chat';
import { markupProblem } from '../rules/markup';
import { fileOf, intact, requireCatalogs, resolveLocale, type Project } from '../store/project';
import { idOf, INSTRUCTIONS, parseAnswer, question, readGlossary } from '../machine/prompt';
import { save, type Change } from '../store/save';
import { readState } from '../store/state';
import { withFolderLock } from '../store/folder-lock';
import { groupBy, messageId, needingWork, unitsOf, type Unit } from '../store/units';

export interface TranslateOptions {
  locale: string;
  batchSize: number;
  dryRun?: boolean;
}

/** So many in a row are no fault of any string, but of the model's name or the like. */
const MOST_REJECTIONS = 20;

/** A plural's forms stay together, so a batch may run a little over. */
function inBatches(messages: Unit[][], size: number): Unit[][] {
  const batches: Unit[][] = [];
  for (const forms of messages) {
    if (!batches.length || batches.at(-1)!.length >= size) batches.push([]);
    batches.at(-1)!.push(...forms);
  }
  return batches;
}

function causeOfNoAnswer({ text, cut, refusal }: Reply): string {
  const quoted = (it: string) => JSON.stringify(it.trim().slice(0, 200));
  if (refusal) return `the model refused: ${quoted(refusal)}`;
  return cut
    ? "the answer was cut off at the model's length limit."
    : `the answer was not JSON: ${quoted(text)}`;
}

function faultIn(unit: Unit, answer: Record<string, unknown>, locale: string): string | undefined {
  const text = answer[idOf(unit)];
  if (typeof text !== 'string' || !text.trim()) return 'the answer left it out.';
  if (String(nestedKeysIn(text).sort()) !== String(nestedKeysIn(unit.source).sort()))
    return 'the answer changed a $t() reference.';
  const markup = markupProblem(unit, text, locale);
  return markup && `the answer ${markup.message.replace(/\. [^.]*\.$/, '.')}`;
}

/** Someone may have edited a file while the model was thinking. Their text wins. */
function stillWanted(
  project: Project,
  locale: string,
  changes: (Change & { before: string })[],
): Change[] {
  return [...groupBy(changes, ({ ns }) => ns)].flatMap(([ns, group]) => {
    const { entries } = intact(readCatalog(fileOf(project, locale, ns)));
    return group.filter(({ key, before }) => (entries.get(key)?.text ?? '') === before);
  });
}

function showProgress(done: number, total: number): void {
  const bar = `[${'#'.repeat(Math.floor((20 * done) / total)).padEnd(20, '-')}] ${done}/${total}`;
  process.stderr.write(process.stderr.isTTY ? `\r${bar}${done === total ? '\n' : ''}` : `${bar}\n`);
}

export async function translate(project: Project, options: TranslateOptions): Promise<number> {
  requireCatalogs(project);
  const locale = resolveLocale(project, options.locale);
  if (locale === project.source)
    throw new Error(`${locale} is the source. Choose a locale to translate it into.`);
  const glossary = readGlossary(project, locale);
  const messages = needingWork(unitsOf(project, locale, readState(project.dir))).map((forms) =>
    forms.filter((unit) => (!unit.text && !unit.inherited) || unit.outdated),
  );
  const batches = inBatches(messages, options.batchSize);
  const all = messages.flat();
  const characters = all.reduce((sum, unit) => sum + unit.source.length, 0);
  console.log(
    `${locale}: strings to translate: ${all.length}. Characters: ${characters}. Requests: ${batches.length}.`,
  );
  if (options.dryRun || !all.length) return 0;

  const endpoint = endpointFromEnv();
  const faults = new Map<Unit, string>();
  let [done, written, rejections] = [0, 0, 0];

  /** Saves what is good in one answer, so an interruption loses nothing. Gives back the rest. */
  async function ask(units: Unit[]): Promise<Unit[]> {
    const reply = await chat(
      endpoint,
      INSTRUCTIONS,
      question(units, project.source, locale, glossary),
    );
    const messages = [...groupBy(units, messageId).values()];
    rejections = reply.rejected ? rejections + 1 : 0;
    if (rejections > MOST_REJECTIONS)
      throw new Error(`The server refuses every request: ${reply.refusal}`);
    // Halving finds the one string that is refused, and makes an answer that was cut off fit.
    if ((reply.cut || reply.refusal) && messages.length > 1) {
      const half = Math.ceil(messages.length / 2);
      return [
        ...(await ask(messages.slice(0, half).flat())),
        ...(await ask(messages.slice(half).flat())),
      ];
    }
    const answer = parseAnswer(reply.text, units.map(idOf));
    const cause = answer ? undefined : causeOfNoAnswer(reply);
    for (const forms of messages) {
      // A plural is taken whole or not at all.
      const fault = forms.map((unit) => cause ?? faultIn(unit, answer!, locale)).find(Boolean);
      for (const unit of forms) {
        if (fault)
          faults.set(
            unit,
            cause ?? faultIn(unit, answer!, locale) ?? 'another form of its plural was wrong.',
          );
        else faults.delete(unit);
      }
    }
    const good = units.filter((unit) => !faults.has(unit));
    const offered = good.map((unit) => ({
      ...unit,
      before: unit.text,
      text: answer![idOf(unit)] as string,
    }));
    // A lock for each write, so that no command waits for the model.
    await withFolderLock(project.dir, () => {
      const changes = stillWanted(project, locale, offered);
      save(project, locale, changes, { machine: true });
      written += changes.length;
    });
    // A refusal would only be repeated.
    return reply.refusal ? [] : units.filter((unit) => faults.has(unit));
  }

  try {
    showProgress(0, all.length);
    for (const batch of batches) {
      const refused = await ask(batch);
      if (refused.length) await ask(refused);
      showProgress((done += batch.length), all.length);
    }
  } catch (error) {
    throw new Error(
      `${(error as Error).message}\nStrings saved: ${written}. Run the command again to go on from there.`,
    );
  }
  for (const [unit, fault] of faults) console.log(`skipped  ${idOf(unit)}: ${fault}`);
  console.log(
    `${locale}: ${written} translated and marked as machine-made, ${faults.size} skipped.`,
  );
  return faults.size ? 1 : 0;
}
