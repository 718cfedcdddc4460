import type { Entry } from './po-syntax';

const DIRECTIVE = /%(?:(\d+)\$|\((\w+)\))?([-+ #0']*[\d*]*)(?:\.(\d+))?(?:hh?|ll?|[zjt])?(.?)/gs;
const PRINTF = /^(c|objc|python|php|javascript|perl|awk|ruby|go|lua|java-printf)-format$/;

/** Gives a function that turns the entry's `%d` or `{name}` into placeholders. It throws at the rest. */
export function placeholdersFor({
  flags,
  msgid,
  msgid_plural: plural,
}: Entry): (text: string) => string {
  const kind = flags.find((flag) => /^(?!no-).*-format$/.test(flag));
  if (kind === 'python-brace-format') {
    return (text) =>
      text.replace(/\{\{|\}\}|\{([^{}]*)\}/g, (whole, name?: string) => {
        if (name !== undefined && /^[a-z_]\w*$/i.test(name)) return `{{${name}}}`;
        throw new Error(`has ${whole}, which no placeholder matches.`);
      });
  }
  const source = plural ?? msgid;
  const looksLikeIt =
    /%(\d\$|\(\w+\))?[ds]\b/.test(source) && !flags.some((flag) => /^no-.*-format$/.test(flag));
  if (kind ? !PRINTF.test(kind) : !looksLikeIt) {
    return (text) => {
      if (kind && /[%{$]/.test(text.replace(/\{\{.*?\}\}/g, '')))
        throw new Error(`is in ${kind}, which is not read.`);
      return text;
    };
  }

  const directives = (text: string) => {
    let next = 1;
    return Array.from(text.matchAll(DIRECTIVE), ([, place, name, , , type]) => ({
      id: type === '%' ? '' : (name ?? `arg${place ?? next++}`),
      type: type!,
    }));
  };
  const all = directives(source).filter(({ id }) => id);
  const numbers = [...new Set(all.filter(({ type }) => 'diu'.includes(type)).map(({ id }) => id))];
  const counted =
    plural &&
    (all.find(({ id }) => id === 'count')?.id ??
      (numbers.length > 1 ? '?' : (numbers[0] ?? (all.length === 1 && all[0]!.id))));

  return (text) => {
    if (counted === '?')
      throw new Error('has several numbers, and does not say which one its plural counts.');
    const found = directives(text);
    // A form that leaves the number out also moves up the values after it.
    if (
      plural &&
      all.length > 1 &&
      !/%(\d+\$|\()/.test(text) &&
      found.filter(({ id }) => id).length < all.length &&
      text
    )
      throw new Error('has a form with fewer values than the source. Number them, as in %2$s.');
    return text.replace(
      DIRECTIVE,
      (whole, _place, _name, padding: string, digits: string | undefined, type: string) => {
        const { id } = found.shift()!;
        if (whole === '%%') return '%';
        if (padding || !/^[dius@f]$/.test(type) || (digits !== undefined) !== (type === 'f'))
          throw new Error(`has ${whole}, which no placeholder matches.`);
        const format = digits
          ? `, number(minimumFractionDigits: ${digits}; maximumFractionDigits: ${digits})`
          : '';
        return `{{${id === counted ? 'count' : id}${format}}}`;
      },
    );
  };
}
