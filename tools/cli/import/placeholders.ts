import { placeholdersIn } from '../../../i18n/runtime/messages/syntax';
import { SIMPLE_PLACEHOLDER, spellingsOf } from '../formats/icu';
import type { Unit } from '../store/units';

// Some formats cannot spell a placeholder as the catalog does. These put the catalog's spelling back.

/** Gives each bare `{{price}}` its format from the old translation, or else the source. Throws if unsure. */
export function withFormats(text: string, unit: Unit): string {
  const models = [unit.text, unit.source, ...(unit.plural?.sources ?? [])];
  return text.replace(/\{\{(\w+)\}\}/g, (bare, written: string) => {
    const isOwn = models.some((model) => spellingsOf(model, written).length);
    const [, name, number = '1'] = (isOwn ? undefined : /^(.+)_(\d)$/.exec(written)) ?? [
      bare,
      written,
    ];
    const several = spellingsOf(unit.source, name!);
    const spellings =
      several.length > 1
        ? several
        : models.map((it) => spellingsOf(it, name!)).find((it) => it.length);
    if (several.length > 1 && !text.includes(`{{${name}_`))
      throw new Error(
        `has {${name}}, which the source shows in ${several.length} formats. Write {${name}_2} for the second.`,
      );
    return spellings?.[Number(number) - 1] ?? bare;
  });
}

/** gettext's `%s` came in as `{{arg1}}`. It is the source's first placeholder, whatever its name. */
export function withNames(text: string, theirSource: string | undefined, unit: Unit): string {
  if (!theirSource?.includes('{{') || unit.source.includes('{{arg')) return text;
  const [theirs, ours] = [placeholdersIn(theirSource), unit.source.match(SIMPLE_PLACEHOLDER) ?? []];
  if (theirs.length !== ours.length) return text;
  return text.replace(
    /\{\{(arg\d+)[^{}]*\}\}/g,
    (whole, name) => ours[theirs.indexOf(name)] ?? whole,
  );
}
