import { PLACEHOLDER } from '../../../i18n/runtime/messages/syntax';
import type { Row } from '../formats/format';
import type { Project } from '../store/project';
import { readState } from '../store/state';
import { groupBy, type Unit } from '../store/units';
import { unitsOf } from '../store/all-units';

/** Placeholders have other names in a gettext file. */
const wording = (text: string) => text.replace(PLACEHOLDER, '{{}}');
const theOnly = <T>(items: T[]) => (new Set(items).size === 1 ? items[0] : undefined);

/** Gives a function that finds the string that a row means. `isNamed`: the file names the namespace. */
export function finderFor(project: Project, locale: string) {
  const units = unitsOf(project, locale, readState(project.dir));
  const keyed = new Map(units.map((unit) => [`${unit.ns}:${unit.key}`, unit]));
  const worded = groupBy(units, (unit) => `${unit.ns}:${wording(unit.source)}`);

  function byKey(ns: string, key: string): Unit | undefined {
    const unit = keyed.get(`${ns}:${key}`) ?? keyed.get(`${ns}:${key.trim().normalize()}`);
    // Any language may add a `_zero` to a plural, whether the source has one or not.
    const other = key.endsWith('_zero') && keyed.get(`${ns}:${key.slice(0, -4)}other`);
    if (unit || !other || !other.plural) return unit;
    const path = other.path.with(-1, String(other.path.at(-1)).replace(/_other$/, '_zero'));
    return { ...other, key, path, text: '', plural: { ...other.plural, form: 'zero' } };
  }

  /** Other tools number their strings, and give the key or its text as the source. */
  function bySource(ns: string, { source, context, form, aliases = [] }: Row): Unit | undefined {
    if (source === undefined) return;
    const alike = worded.get(`${ns}:${wording(source)}`) ?? [];
    const exact = alike.filter((unit) => unit.source === source);
    const matches = exact.length ? exact : alike.filter(() => /\{\{(arg\d|count)/.test(source));
    const aliased = matches.find((unit) => aliases.includes(unit.key));
    if (aliased || locale === project.source)
      return aliased ?? (context || form ? undefined : byKey(ns, source));

    const stems = matches.flatMap((unit) => (form ? (unit.plural?.stem ?? []) : unit.key));
    const stem = context
      ? theOnly(stems.filter((it) => it.endsWith(`_${context}`)))
      : !form && byKey(ns, source)
        ? source
        : theOnly(stems);
    return stem === undefined ? undefined : byKey(ns, form ? `${stem}_${form}` : stem);
  }

  const inNamespace = (ns: string, row: Row, isNamed: boolean) =>
    byKey(ns, row.key) ?? (!isNamed || /^\d+$/.test(row.key) ? bySource(ns, row) : undefined);

  return (ns: string | undefined, row: Row, isNamed: boolean): Unit | undefined =>
    ns === undefined
      ? theOnly([...project.sources.keys()].flatMap((it) => inNamespace(it, row, false) ?? []))
      : inNamespace(ns, row, isNamed);
}
