import { expect, test } from 'vitest';
import { config } from '../site/settings';
import { fileNameOf } from './file-name';

test.each([
  [undefined, 'messages', 'i18n/locales/sv/messages.json'],
  ['texts/{{lng}}.json', 'messages', 'texts/sv.json'],
  ['texts/{{lng}}.json', 'common', 'i18n/locales/sv/common.json'],
  ['app/texts/{{lng}}/{{ns}}.json', 'common', 'app/texts/sv/common.json'],
])('with "messages": %j, %s is in %s', (messages, ns, file) => {
  config.messages = messages;
  expect(fileNameOf('sv', ns)).toBe(file);
});
