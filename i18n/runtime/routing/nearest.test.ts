import { expect, test } from 'vitest';
import { nearest } from './nearest';
import { negotiate } from './negotiate';

const SITES = [
  'en sv zh-CN de ar',
  'en en-GB de de-CH fr-CA fr pt-BR pt-PT es es-419 zh-CN zh-TW nb sr sr-Latn',
  'ja en-GB es-MX pt-PT zh-Hant no',
];
const TAGS =
  `en en-US en-GB en-AU en-IN en-CA de de-AT de-CH fr-FR fr-CA fr-BE pt pt-BR pt-AO es es-ES
  es-MX es-AR zh zh-CN zh-SG zh-TW zh-HK nb-NO no sv-FI ar-EG ja-JP sr-RS sr-Latn-RS ko`.split(
    /\s+/,
  );

test.each(SITES)('a browser chooses among %s as the server does', (site) => {
  const offered = site.split(' ');
  for (const tag of TAGS) {
    const tags = [tag, 'ja', 'en'];
    expect.soft(nearest(tags, offered), tag).toBe(negotiate(tags.join(), offered));
  }
});

test('a malformed tag is passed over', () => {
  expect(nearest(['*', 'x y', 'sv-SE'], ['en', 'sv'])).toBe('sv');
  expect(nearest(['ko'], ['en'])).toBeUndefined();
});
