import { createFormat } from '#site/formats';
import type { FormatInterceptor } from '../../formats/built-in';
import type { Cases, Compiled, Part } from '../icu-parts';
import { pluralForm } from '../fill';
import { config } from '../../site/settings';
import { protect } from '../escape';

/** Fills in a compiled message. Its values come out protected, like i18next's. */
export function formatIcu(
  message: string,
  values: Record<string, unknown>,
  intercept?: FormatInterceptor,
) {
  const [language, formatsAs, parts]: Compiled = JSON.parse(message.slice(1));
  const format = createFormat(formatsAs, intercept);

  function fill(part: Part, count?: number): string {
    if (typeof part === 'string') return part;
    if (part[0] === '#') return protect(format.number(count!));
    const value = values[part[1]];
    const pick = (cases: Cases, names: string[], inner?: number) =>
      cases[names.find((name) => Object.hasOwn(cases, name)) ?? 'other']!.map((it) =>
        fill(it, inner),
      ).join('');

    switch (part[0]) {
      case 'value':
        return protect(part[1] in values ? String(value ?? '') : `{${part[1]}}`);
      case 'date':
        return protect(format.date(value as Date, part[2] as object));
      case 'number': {
        const { scale, ...options } = part[2];
        const currency = options.style === 'currency' && (values.currency ?? config.currency);
        const number = scale ? Number(value) * scale : (value as number);
        return protect(
          format.number(number, { ...(currency ? { currency } : {}), ...options } as object),
        );
      }
      case 'select':
        return pick(part[2], [String(value)], count);
      default: {
        const [type, , cases, offset] = part;
        const rest = Number(value) - offset;
        return pick(cases, [`=${value}`, pluralForm(language, type, rest)], rest);
      }
    }
  }
  return parts.map((part) => fill(part)).join('');
}
