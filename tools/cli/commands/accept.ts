import { writeFiles } from '../../files/write';
import { acceptedId, lastFindings, type Finding } from '../audit/findings';
import { libraryOf } from '../documents/library';
import { findingId, findProblems } from '../rules/find-problems';
import { isCopiedSentence } from '../rules/findings';
import { rememberSources } from '../store/old-sources';
import { resolveLocale, type Project } from '../store/project';
import {
  readRecords,
  readState,
  splitStateId,
  stamp,
  stateEntry,
  stateId,
  type State,
} from '../store/state';
import { messageId } from '../store/units';
import { unitsOf } from '../store/all-units';

export interface AcceptOptions {
  locale?: string;
  all?: boolean;
  reviewed?: boolean;
  rule?: string;
  audit?: boolean;
  code?: string;
  dryRun?: boolean;
}

/** With these a page cannot work, or `accept` has a better way. */
const NEVER_ACCEPTED = 'json duplicate-key reserved-key not-text limit nesting outdated'.split(' ');

/** `check` is silent about these findings from now on, for as long as their texts stay the same. */
function acceptFindings(project: Project, keys: string[], options: AcceptOptions) {
  const { rule, code } = options;
  if (NEVER_ACCEPTED.includes(rule!))
    throw new Error(
      `A finding of "${rule}" cannot be accepted with --rule. "check" names its cure.`,
    );
  if (!keys.length && !options.all)
    throw new Error('Name the keys as namespace:key, or add --all.');
  const { findings } = findProblems(project, { rule, code, locale: options.locale });
  const names = findings.map(({ namespace, key }) => `${namespace}:${key}`);
  const unmatched = keys.filter((key) => !names.includes(key));
  if (unmatched.length) throw new Error(`"check" has no "${rule}" for ${unmatched.join(', ')}.`);

  const { accepted } = readRecords(project.dir);
  const chosen = findings.filter((_, at) => options.all || keys.includes(names[at]!));
  for (const finding of chosen) accepted.set(findingId(finding), finding.fingerprint);
  return { changes: { accepted }, said: `Findings accepted: ${chosen.length}.` };
}

/** The same for the last audit's findings, named by their text or their page. */
function acceptAudited(project: Project, names: string[], options: AcceptOptions) {
  if (!names.length && !options.all) throw new Error('Name the texts or the pages, or add --all.');
  const locale = options.locale && resolveLocale(project, options.locale);
  const findings = lastFindings(project).filter(
    (it) => it.rule === (options.rule ?? it.rule) && it.locale === (locale ?? it.locale),
  );
  const isNamed = (it: Finding, name: string) =>
    it.text?.toLowerCase() === name.toLowerCase() || new URL(it.url).pathname === name;
  const unmatched = names.filter((name) => !findings.some((it) => isNamed(it, name)));
  if (unmatched.length)
    throw new Error(`The last audit has no finding for ${unmatched.join(', ')}.`);

  const { accepted } = readRecords(project.dir);
  const chosen = findings.filter((it) => options.all || names.some((name) => isNamed(it, name)));
  for (const finding of chosen) accepted.set(acceptedId(finding), finding.severity);
  return { changes: { accepted }, said: `Findings accepted: ${chosen.length}.` };
}

/** Records translations as current: those written by hand, and those named or, with `all`, outdated. */
function acceptTranslations(project: Project, keys: string[], options: AcceptOptions) {
  const locales = options.locale ? [resolveLocale(project, options.locale)] : project.targets;
  const before = readState(project.dir);
  // Starting afresh drops the records of strings that are gone.
  // A document needs its old ones, to tell what a machine wrote for a paragraph that is gone.
  const { templates } = libraryOf(project);
  const isOfDocument = (id: string) => templates.has(splitStateId(id)[1].split(':')[0]!);
  const strings: State = new Map(
    [...before].filter(([id]) => !locales.includes(id.split('/')[0]!) || isOfDocument(id)),
  );
  const unmatched = new Set(keys);
  let accepted = 0;

  for (const locale of locales.filter((locale) => locale !== project.source)) {
    for (const unit of unitsOf(project, locale, before).filter(({ text }) => text)) {
      const id = stateId(locale, unit.ns, unit.key);
      const names = [
        `${unit.ns}:${unit.key}`,
        messageId(unit),
        unit.inDocument ? unit.ns : '',
      ].filter((name) => keys.includes(name));
      names.forEach((name) => unmatched.delete(name));
      const chosen = options.all || names.length > 0 || !unit.tracked;
      const { machine, review } = options.reviewed ? { machine: false, review: false } : unit;
      const record = stamp(unit.source, unit.text, {
        machine,
        review,
        same: isCopiedSentence(unit),
      });
      const old = unit.inDocument?.record ?? before.get(id);
      strings.set(id, chosen ? record : old!);
      if (strings.get(id) !== old) accepted++;
    }
  }
  if (unmatched.size)
    throw new Error(
      `There is no translation of ${[...unmatched].join(', ')}. Write a key as namespace:key.`,
    );
  return { changes: { strings }, said: `Translations accepted: ${accepted}.` };
}

export function accept(project: Project, keys: string[], options: AcceptOptions): number {
  const ofCatalogs = options.rule ? acceptFindings : acceptTranslations;
  const work = options.audit ? acceptAudited : ofCatalogs;
  const { changes, said } = work(project, keys, options);
  if (!options.dryRun) {
    writeFiles(new Map([stateEntry(project, changes)]), project.dir);
    rememberSources(project);
  }
  console.log(said + (options.dryRun ? ' Dry run: nothing was written.' : ''));
  return 0;
}
