import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['<p>Hello</p>', ['i18next/no-literal-string']],
  ['<p aria-label="Close" />', ['i18next/no-literal-string']],
  ...['ml-4', 'flex md:-mr-2', 'left-0', 'text-right', 'rounded-tl-xl', 'border-l'].map((name) => [
    `<p className="${name}" />`,
    ['no-restricted-syntax'],
  ]),
  ['<p className="ms-4 start-0 rounded-lg border-line text-start" />', []],
])('ESLint finds in %s: %j', async (jsx, rules) => {
  const [{ messages }] = await eslint.lintText(`export const Sample = () => ${jsx};`, {
    filePath: 'components/sample.tsx',
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});

test.each([
  ['@/i18n/runtime/messages/load', ['no-restricted-imports']],
  ['../../i18n/runtime/routing/negotiate', ['no-restricted-imports']],
  ['next/link', ['no-restricted-imports']],
  ['@/i18n/translations', []],
])('ESLint finds in a page that imports %s: %j', async (path, rules) => {
  const [{ messages }] = await eslint.lintText(`export * from '${path}';`, {
    filePath: 'app/sample/page.tsx',
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
