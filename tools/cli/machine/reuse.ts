import { groupBy, messageId, type Unit } from '../store/units';

/** A note may give the same words another meaning, and `$t()` another key. */
const meaningOf = ({ source, plural, note, icu, ns }: Unit) =>
  JSON.stringify([source, plural?.form, plural?.sources, note, icu, source.includes('$t(') && ns]);

/** Finds what the site has already translated for the same source text, if it has just one way. */
export function translationsIn(units: Unit[]): (forms: Unit[]) => Unit[] | undefined {
  const known = groupBy(
    units.filter(({ text, outdated, review }) => text && !outdated && !review),
    meaningOf,
  );
  function reused(unit: Unit): Unit | undefined {
    const others = (known.get(meaningOf(unit)) ?? []).filter(
      (it) => messageId(it) !== messageId(unit),
    );
    const byPeople = others.filter(({ machine }) => !machine);
    const [text, rival] = new Set((byPeople.length ? byPeople : others).map((it) => it.text));
    return text && !rival ? { ...unit, text } : undefined;
  }
  return (forms) => {
    const found = forms.flatMap((unit) => reused(unit) ?? []);
    return found.length === forms.length ? found : undefined;
  };
}
