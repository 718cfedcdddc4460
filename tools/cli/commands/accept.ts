import { resolveLocale, type Project } from '../store/project';
import { formatState, readState, stamp, stateFile, stateId, type State } from '../store/state';
import { writeFiles } from '../store/write-files';
import { messageId, unitsOf } from '../store/units';

export interface AcceptOptions {
  locale?: string;
  all?: boolean;
  reviewed?: boolean;
}

/** Records translations as current: those written by hand, and those named or, with `all`, outdated. */
export function accept(project: Project, keys: string[], options: AcceptOptions): number {
  const locales = options.locale ? [resolveLocale(project, options.locale)] : project.targets;
  const before = readState(project.dir);
  // Starting afresh drops the records of strings that are gone.
  const state: State = new Map([...before].filter(([id]) => !locales.includes(id.split('/')[0]!)));
  const unmatched = new Set(keys);
  let accepted = 0;

  for (const locale of locales.filter((locale) => locale !== project.source)) {
    for (const unit of unitsOf(project, locale, before).filter(({ text }) => text)) {
      const id = stateId(locale, unit.ns, unit.key);
      const names = [`${unit.ns}:${unit.key}`, messageId(unit)].filter((name) =>
        keys.includes(name),
      );
      names.forEach((name) => unmatched.delete(name));
      const chosen = options.all || names.length > 0 || !unit.tracked;
      state.set(
        id,
        chosen ? stamp(unit.source, unit.text, unit.machine && !options.reviewed) : before.get(id)!,
      );
      if (state.get(id) !== before.get(id)) accepted++;
    }
  }
  if (unmatched.size)
    throw new Error(
      `There is no translation of ${[...unmatched].join(', ')}. Write a key as namespace:key.`,
    );
  writeFiles(new Map([[stateFile(project.dir), formatState(state)]]));
  console.log(`Translations accepted: ${accepted}.`);
  return 0;
}
