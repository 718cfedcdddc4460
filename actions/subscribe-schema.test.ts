import { expect, test } from 'vitest';
import { subscribeSchema } from './subscribe-schema';

const plain = { firstName: 'Ada', email: 'ada@example.com', phone: '0701234567' };

test.each([
  { phone: '٠٧٠١٢٣٤٥٦٧' },
  { phone: '０７０ １２３ ４５６７' },
  { phone: '\u202A(070) 123–45.67\u202C' },
  { phone: '070/1234567' },
  { email: '  ada@example.com ' },
  { email: 'ａｄａ＠example.com' },
  { firstName: ' Ada ' },
])('%j is accepted as the plain one is', (typed) => {
  expect(subscribeSchema.parse({ ...plain, ...typed })).toEqual(plain);
});

test.each([
  { firstName: '李' },
  { firstName: 'عبد الله' },
  { firstName: "O'Brien-Åberg" },
  { email: 'åsa@räksmörgås.example' },
  { phone: '' },
])('%j is accepted', (typed) =>
  expect(subscribeSchema.parse({ ...plain, ...typed })).toMatchObject(typed),
);

test.each([
  { firstName: ' ' },
  { firstName: 'a'.repeat(61) },
  { firstName: '\u200B' },
  { firstName: '\u3164' },
  { email: 'a..b@x.com' },
  { email: '.a@x.com' },
  { email: 'a@1.23' },
  { email: 'a@b' },
  { email: 'a b@example.com' },
  { phone: 'call me' },
  { phone: '---' },
])('%j is refused', (typed) =>
  expect(subscribeSchema.safeParse({ ...plain, ...typed }).success).toBe(false),
);
