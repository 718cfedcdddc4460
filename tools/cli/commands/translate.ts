import { nestedKeysIn } from '../../../i18n/runtime/messages/syntax';
import { libraryOf, type Library } from '../documents/library';
import { unitsOfDocument } from '../documents/units';
import { readCatalog } from '../store/catalog-file';
import { chat, endpointFromEnv, type Endpoint, type Reply } from '../machine/chat';
import { markupProblem } from '../rules/markup';
import { fileOf, intact, requireCatalogs, resolveLocale, type Project } from '../store/project';
import { idOf, INSTRUCTIONS, parseAnswer, question, readGlossary } from '../machine/prompt';
import { translationsIn } from '../machine/reuse';
import { save } from '../store/save';
import { readState } from '../store/state';
import { withFolderLock } from '../store/folder-lock';
import { groupBy, isMissing, messageId, needingWork, type Unit } from '../store/units';
import { unitsOf } from '../store/all-units';

export interface TranslateOptions {
  locale?: string;
  batchSize: number;
  timeout?: number;
  replace?: boolean;
  dryRun?: boolean;
}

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

/** Nothing if the document no longer lines up with its source. */
function paragraphsNow(library: Library, locale: string, ns: string) {
  const [now] = library.translations(locale, readState(library.project.dir), [ns]);
  return now!.fault ? undefined : new Map(unitsOfDocument(now!).map((it) => [it.key, it]));
}

/** Someone may have edited a file while the model was thinking. Their text wins. Gives the number saved. */
function saveWhatIsStillWanted(project: Project, locale: string, texts: Map<Unit, string>) {
  // A lock for each write, so that no command waits for the model.
  return withFolderLock(project.dir, () => {
    const library = libraryOf(project);
    const wanted = [...groupBy([...texts.keys()], ({ ns }) => ns)].flatMap(([ns, group]) => {
      const entries = library.templates.has(ns)
        ? paragraphsNow(library, locale, ns)
        : intact(readCatalog(fileOf(project, locale, ns))).entries;
      return entries
        ? group.filter(({ key, text }) => (entries.get(key)?.text ?? '') === text)
        : [];
    });
    save(
      project,
      locale,
      wanted.map((unit) => ({ ...unit, text: texts.get(unit)!, byMachine: true })),
    );
    return wanted.length;
  });
}

/** A server that refuses one harmless word would refuse every string: the model's name may be wrong. */
async function assertAnswers(endpoint: Endpoint): Promise<void> {
  const { rejected, refusal } = await chat(endpoint, 'Answer with one word.', 'Hello');
  if (rejected) throw new Error(`The server refuses every request: ${refusal}`);
}

function showProgress(done: number, total: number): void {
  const bar = `[${'#'.repeat(Math.floor((20 * done) / total)).padEnd(20, '-')}] ${done}/${total}`;
  process.stderr.write(process.stderr.isTTY ? `\r${bar}${done === total ? '\n' : ''}` : `${bar}\n`);
}

/** Gives the number of strings that it had to skip. */
async function translateInto(
  project: Project,
  locale: string,
  options: TranslateOptions,
): Promise<number> {
  const glossary = readGlossary(project, locale);
  const tone = project.config?.locales[locale]?.tone;
  const units = unitsOf(project, locale, readState(project.dir));
  const findReused = translationsIn(units);
  const reused = new Map<Unit, string>();
  const messages: Unit[][] = [];
  for (const reason of new Set(units.flatMap((it) => it.inDocument?.whyClosed ?? [])))
    console.log(`left     ${reason}`);
  for (const allForms of needingWork(units.filter((it) => !it.inDocument?.whyClosed))) {
    const isPersons = (unit: Unit) => unit.outdated && !unit.machine && !options.replace;
    for (const unit of allForms.filter(isPersons))
      console.log(
        `left     ${idOf(unit)}: a person's translation is outdated. --replace replaces it.`,
      );
    const forms = allForms.filter(
      (unit) => (!unit.text && !unit.inherited) || (unit.outdated && !isPersons(unit)),
    );
    if (!forms.some((unit) => isMissing(unit) || unit.outdated)) continue;
    const found = findReused(forms);
    if (found?.every((it) => !markupProblem(it, it.text, locale)))
      forms.forEach((unit, at) => reused.set(unit, found[at]!.text));
    else messages.push(forms);
  }
  const batches = inBatches(messages, options.batchSize);
  const all = messages.flat();
  const characters = all.reduce((sum, unit) => sum + unit.source.length, 0);
  console.log(
    `${locale}: strings to translate: ${all.length}. Characters: ${characters}. Requests: ${batches.length}. Reused: ${reused.size}.`,
  );
  if (options.dryRun || !(all.length + reused.size)) return 0;

  const endpoint = all.length ? endpointFromEnv(options.timeout) : undefined;
  const faults = new Map<Unit, string>();
  let [done, written] = [0, await saveWhatIsStillWanted(project, locale, reused)];

  /** Saves what is good in one answer, so an interruption loses nothing. Gives back the rest. */
  async function ask(units: Unit[], isWholeBatch = false): Promise<Unit[]> {
    const reply = await chat(
      endpoint!,
      INSTRUCTIONS,
      question(units, project.source, locale, glossary, tone),
    );
    if (reply.rejected && isWholeBatch) await assertAnswers(endpoint!);
    const messages = [...groupBy(units, messageId).values()];
    // Halving finds the one string that is refused, and makes a long or slow answer fit.
    if ((reply.cut || reply.refusal) && messages.length > 1) {
      const half = Math.ceil(messages.length / 2);
      return [
        ...(await ask(messages.slice(0, half).flat())),
        ...(await ask(messages.slice(half).flat())),
      ];
    }
    // What is complete in an answer that was cut off may be a draft.
    const answer =
      reply.cut || reply.refusal ? undefined : parseAnswer(reply.text, units.map(idOf));
    const faultOf = (unit: Unit) =>
      answer ? faultIn(unit, answer, locale) : causeOfNoAnswer(reply);
    const good = new Map<Unit, string>();
    for (const forms of messages) {
      // A plural is taken whole or not at all.
      const isGood = !forms.some(faultOf);
      for (const unit of forms) {
        if (isGood) good.set(unit, answer![idOf(unit)] as string);
        else faults.set(unit, faultOf(unit) ?? 'another form of its plural was wrong.');
      }
    }
    for (const unit of good.keys()) faults.delete(unit);
    written += await saveWhatIsStillWanted(project, locale, good);
    // A refusal would only be repeated.
    return reply.refusal ? [] : units.filter((unit) => faults.has(unit));
  }

  try {
    if (all.length) showProgress(0, all.length);
    for (const batch of batches) {
      const refused = await ask(batch, true);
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
  return faults.size;
}

export async function translate(project: Project, options: TranslateOptions): Promise<number> {
  requireCatalogs(project);
  const locales = options.locale ? [resolveLocale(project, options.locale)] : project.targets;
  if (locales[0] === project.source)
    throw new Error(`${project.source} is the source. Choose a locale to translate it into.`);
  // A region inherits, so its language goes first.
  const depth = (locale: string) => project.ancestorsOf(locale).length;
  let skipped = 0;
  const following = [...libraryOf(project).templates.keys()];
  for (const locale of locales.toSorted((a, b) => depth(a) - depth(b))) {
    skipped += await translateInto(project, locale, options);
    // Code, links and the headings that those lead to may have changed, with no string to translate.
    if (following.length && !options.dryRun)
      await withFolderLock(project.dir, () => save(project, locale, [], { following }));
  }
  return skipped ? 1 : 0;
}
