import nextVitals from 'eslint-config-next/core-web-vitals';
import nextTypeScript from 'eslint-config-next/typescript';
import i18next from 'eslint-plugin-i18next';
import { defineConfig, globalIgnores } from 'eslint/config';

const PHYSICAL_CLASS = String.raw`/(^|[\s:!])-?((scroll-)?[mp][lr]-|(left|right)-[\d\[(afp]|(text|float|clear)-(left|right)\b|(border|rounded)-([lr]|[tb][lr])\b)/`;
const physical =
  'This class is wrong in right-to-left languages. Use ms-, pe-, start-, text-start and the like.';

const nextLink = {
  name: 'next/link',
  message: 'Use Link from @/i18n/navigation, which keeps a language URL.',
};
const innerFolders = {
  regex: '(^|/)i18n/runtime(/|$)',
  message: 'This is the inside of i18n/, which an update may change. Import a file at its top.',
};

export default defineConfig(
  globalIgnores([
    '**/.next',
    '**/.tmp',
    'test-results',
    'out',
    '**/dist',
    '**/i18n/*.generated*',
    '**/app/auto-generated',
  ]),
  nextVitals,
  nextTypeScript,
  // The rule is for code that a bundler wraps in a function with a `module` of its own.
  { files: ['tools/**'], rules: { '@next/next/no-assign-module-variable': 'off' } },
  {
    files: ['{,src/}{app,components}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*'],
    plugins: { i18next },
    rules: {
      'i18next/no-literal-string': [
        'error',
        {
          mode: 'jsx-only',
          'jsx-attributes': {
            include: ['alt', 'title', 'lead', 'label', 'hint', 'placeholder', 'aria-label'],
          },
          callees: { exclude: ['t', 'i18n\\..*', 'format\\..*', 'field', 'text', 'errorText'] },
          words: { exclude: [/^\P{L}*$/u] },
          'object-properties': { exclude: ['context'] },
        },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: `Literal[value=${PHYSICAL_CLASS}]`, message: physical },
        { selector: `TemplateElement[value.raw=${PHYSICAL_CLASS}]`, message: physical },
      ],
      'no-restricted-imports': ['error', nextLink],
    },
  },
  {
    files: ['{,src/}app/**/*.{ts,tsx}'],
    rules: { 'no-restricted-imports': ['error', { paths: [nextLink], patterns: [innerFolders] }] },
  },
);
