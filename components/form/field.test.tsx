// @vitest-environment happy-dom
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { createTranslation } from '@/i18n/server';
import { FALLBACK_LOCALE as locale } from '@/i18n/settings';
import { renderInLocale } from '@/i18n/testing';
import { Checkbox, Field, Select, TextArea } from './field';

test('each kind of field has its label, its translated error and what was typed', async () => {
  const { t } = await createTranslation('validation', { locale });
  const props = { label: 'Label', error: { key: 'validation:required' }, defaultValue: 'b' };
  await renderInLocale(
    locale,
    <form>
      <Field {...props} />
      <TextArea {...props} />
      <Select {...props}>
        <option>a</option>
        <option>b</option>
      </Select>
      <Checkbox {...props} />
    </form>,
  );
  const named = { name: 'Label', description: t('required') };
  expect(screen.getAllByRole('textbox', named).map(({ value }) => value)).toEqual(['b', 'b']);
  expect(screen.getByRole('combobox', named).value).toBe('b');
  expect(screen.getByRole('checkbox', named).checked).toBe(true);
});
