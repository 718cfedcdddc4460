import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { createTranslation } from '../server/create-translation';
import { FALLBACK_LOCALE } from '../site/settings';
import { message, plainCharacters, validate } from './validation';

const number = (...checks) => z.coerce.number().check(...checks);
const { i18n } = await createTranslation('validation', { locale: FALLBACK_LOCALE });

function check(field, ...values) {
  const form = new FormData();
  for (const value of values) form.append('field', value);
  return validate(z.object({ field }), form);
}

test.each([
  [z.string(), [], 'required'],
  [z.email(), [''], 'required'],
  [z.string().check(z.minLength(3)), ['a'], 'min.characters', 3],
  [z.string().check(z.maxLength(1)), ['ab'], 'max.characters', 1],
  [z.array(z.string()).check(z.maxLength(1)), ['a', 'b'], 'max.items', 1],
  [z.file().check(z.maxSize(1)), [new File(['ab'], 'a')], 'max.bytes', 1],
  [number(z.gte(5)), ['1'], 'min.number', 5],
  [number(z.lt(5)), ['5'], 'max.exclusive', 5],
  [number(z.multipleOf(2)), ['3'], 'multiple', 2],
  [number(), ['x'], 'number'],
  [z.coerce.date().check(z.gte(new Date(86_400_000))), ['1970-01-01'], 'min.date', '1970-01-02'],
  [z.email(), ['a'], 'email'],
  [z.url(), ['a'], 'url'],
  [z.uuid(), ['a'], 'format'],
  [z.enum(['a']), ['b'], 'choice'],
  [z.union([z.literal('a'), z.boolean()]), ['b'], 'invalid'],
  [z.string().check(z.refine(() => false)), ['a'], 'invalid'],
])('zod issue %# has a translated default', (field, values, key, count) => {
  const error = check(field, ...values).errors.field;
  expect(error).toEqual({ key: `validation:${key}`, values: count && { count } });
  expect(i18n.exists(error.key, error.values)).toBe(true);
});

test('a check can name its own message, and what was typed comes back', () => {
  const field = z.string().check(z.minLength(3, message('common:language.label')), z.regex(/\d/));
  expect(check(field, 'a')).toEqual({
    errors: { field: { key: 'common:language.label', values: { count: 3 } } },
    typed: { field: 'a' },
  });
});

test('digits of any script become 0 to 9', () => {
  expect(plainCharacters(' ٠٩ ۰۹ ०९ ０９ 𝟎𝟗 \u200E＋')).toBe('09 09 09 09 09 +');
});

function checkIn(locale, field, ...values) {
  const form = new FormData();
  form.set('$locale', locale);
  for (const value of values) form.append('field', value);
  const { data, errors } = validate(z.strictObject({ field }), form);
  return errors ? errors.field.key : data.field;
}

const days = z.array(z.enum(['mon', 'tue']));
const viaString = z.pipe(z.string().check(z.overwrite(plainCharacters)), z.coerce.number());

test.each([
  ['en', days, ['mon'], ['mon']],
  ['en', days, ['mon', 'tue'], ['mon', 'tue']],
  ['en', days, [], []],
  ['en', z.optional(days), [], undefined],
  ['en', z.optional(days), ['tue'], ['tue']],
  ['en', days.check(z.minLength(1)), [], 'validation:min.items'],
  ['de', z.array(number()), ['1,5'], [1.5]],
  ['en', number(), [''], 'validation:required'],
  ['en', number(z.gte(1)), [' '], 'validation:required'],
  ['en', z.optional(number()), [''], undefined],
  ['en', z.coerce.date(), [''], 'validation:required'],
  ['en', z.optional(z.string()), [''], ''],
  ['de', number(), ['19,99'], 19.99],
  ['de', number(), ['1.234,5'], 1234.5],
  ['de', number(), ['19.99'], 19.99],
  ['de', number(), ['1.234'], 'validation:ambiguous'],
  ['en', number(), ['19,99'], 'validation:number'],
  ['fa', number(), ['۱۲٫۵'], 12.5],
  ['fa', viaString, ['۱٬۲۳۴'], 1234],
  ['no tag', number(), ['7'], 7],
])('on a page in %s, field %# reads %j', (locale, field, values, expected) => {
  expect(checkIn(locale, field, ...values)).toEqual(expected);
});

test('a form with more values than the limit is refused', () => {
  const form = new FormData();
  for (let at = 0; at < 15_000; at++) form.append(`field${at}`, 'a');
  expect(validate(z.object({}), form).errors).toBeDefined();
});
