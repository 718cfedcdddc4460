import { expect, test, vi } from 'vitest';
import { builtInFormats } from './built-in';
import { momentOf } from './calendar';

vi.mock('#site/config', () => ({
  default: { locales: { en: {} }, fallback: 'en', cookie: {}, timeZone: 'America/New_York' },
}));

const format = builtInFormats('en');

test.each(['America/Los_Angeles', 'Pacific/Kiritimati', 'Asia/Kathmandu', undefined])(
  'a date with no time keeps its day in %s',
  (timeZone) => {
    const options = { dateStyle: 'long', ...(timeZone && { timeZone }) };
    expect(format.date('2030-03-02', options)).toBe('March 2, 2030');
  },
);

test('a moment is shown in the zone of the site', () => {
  expect(format.date('2030-03-02T00:00Z', 'long')).toBe('March 1, 2030');
});

test.each([
  ['2030-03-02T10:00', 'America/New_York', '2030-03-02T15:00Z'],
  ['2030-07-02T10:00', 'America/New_York', '2030-07-02T14:00Z'],
  // The clocks skip this hour.
  ['2030-03-10T02:30', 'America/New_York', '2030-03-10T07:30Z'],
  ['2018-11-04', 'America/Sao_Paulo', '2018-11-04T03:00Z'],
])('%s in %s is %s', (value, zone, moment) => {
  expect(momentOf(value, zone)).toBe(Date.parse(moment));
});
