import { expect, test } from 'vitest';
import { getInstance } from './instance';

// Apps build their links from it.
test("resolvedLanguage is the page's language, also where that has no text", () => {
  const onlyEnglish = { version: '1', layers: { de: {}, en: { title: 'Tea' } } };
  expect(getInstance('de', ['shop'], [onlyEnglish]).resolvedLanguage).toBe('de');
  expect(getInstance('de', ['none'], [{ version: '1', layers: {} }]).resolvedLanguage).toBe('de');
});
