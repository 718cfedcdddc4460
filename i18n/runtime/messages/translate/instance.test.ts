import { expect, test } from 'vitest';
import { getInstance } from './instance';

// Apps build their links from it.
test("resolvedLanguage is the page's language, also where that has no text", () => {
  const onlyEnglish = { version: '1', layers: { de: {}, en: { title: 'Tea' } } };
  expect(getInstance('de', ['shop'], [onlyEnglish]).resolvedLanguage).toBe('de');
  expect(getInstance('de', ['none'], [{ version: '1', layers: {} }]).resolvedLanguage).toBe('de');
});

test('only so many instances are kept, however many languages and namespaces a site has', () => {
  const instanceFor = (at) => getInstance('de', [`ns${at}`], [{ version: '1', layers: {} }]);
  const made = Array.from({ length: 400 }, (_, at) => instanceFor(at));
  expect(instanceFor(399)).toBe(made[399]);
  expect(instanceFor(0)).not.toBe(made[0]);
});
