// Never rendered. The type checker must accept each plain line, and reject each marked one.
import { switchLocaleAction } from '@/actions/switch-locale';
import { useTranslation } from '@/i18n/client';
import { createTranslation } from '@/i18n/server';
import { Message } from '@/i18n/shared';
import { Translations } from '@/i18n/translations';
import { fieldError, message } from '@/i18n/validation';

export async function Server() {
  const { t, Trans, format } = await createTranslation(['typed', 'lab', 'icu']);
  t('plain');
  t('group.inner');
  t('lab:hello', { name: 'a', email: 'b' });
  t('item', { count: 1 });
  t('place', { count: 1, ordinal: true });
  t('friend', { context: 'female' });
  t('price', { price: 1, currency: 'USD' });
  // @ts-expect-error the config names no currency
  t('price', { price: 1 });
  format.currency(1, 'USD');
  // @ts-expect-error the config names no currency
  format.currency(1);
  message('booking:digits', { count: 1 });
  fieldError('lab:hello', { name: 'a', email: 'b' });
  // @ts-expect-error an error with no values
  message('lab:hello');
  // @ts-expect-error an error with no values
  fieldError('booking:digits');
  t('nests', { name: 'a' });
  t('unknown', { defaultValue: 'a' });
  t('list', { returnObjects: true }).map((item) => item.toUpperCase());
  // @ts-expect-error a wrong locale
  await createTranslation('lab', { locale: 'xx' });
  // @ts-expect-error a wrong locale
  await switchLocaleAction('xx');
  // @ts-expect-error a wrong namespace
  await createTranslation('nope');
  // @ts-expect-error a wrong key
  t('nope');
  // @ts-expect-error a group is no message
  t('group');
  // @ts-expect-error a namespace that was not asked for
  t('partial:empty');
  // @ts-expect-error no values
  t('lab:hello');
  // @ts-expect-error one value short
  t('lab:hello', { name: 'a' });
  // @ts-expect-error no count, though the message does not print it
  t('item');
  // @ts-expect-error a count that is no number
  t('item', { count: '1' });
  // @ts-expect-error not marked as an ordinal
  t('place', { count: 1 });
  // @ts-expect-error an unknown context, with no neutral message
  t('friend', { context: 'other' });
  // @ts-expect-error a value that its format does not take
  t('price', { price: 'free', currency: 'USD' });
  // @ts-expect-error no value for the nested message
  t('nests');
  t('icu:items', { n: 1 });
  t('dated', { d: new Date(), n: 1 });
  (await createTranslation('typed', { keyPrefix: 'group' })).t('inner');
  (await createTranslation('secret')).t('text');
  // @ts-expect-error no value for an ICU message
  t('icu:items');
  // @ts-expect-error an ICU plural counts a number
  t('icu:items', { n: 'one' });
  // @ts-expect-error a misspelt format
  t('misspelt', { p: 1 });
  // @ts-expect-error an unknown style
  format.date(0, 'huge');
  return [
    <Trans key="1" i18nKey="lab:hello" values={{ name: 'a', email: 'b' }} />,
    // @ts-expect-error no values
    <Trans key="2" i18nKey="lab:hello" />,
    // @ts-expect-error a wrong key
    <Trans key="3" i18nKey="nope" />,
    <Trans key="5" i18nKey="item" count={2} components={[<b key="0" />]} />,
    <Trans key="6" i18nKey="hello">
      a <b>b</b> {{ name: 'a' }}
    </Trans>,
    // @ts-expect-error no count
    <Trans key="7" i18nKey="item" />,
    // @ts-expect-error a namespace that stays on the server
    <Translations key="8" ns="secret">
      a
    </Translations>,
    // @ts-expect-error a wrong namespace
    <Translations key="4" ns="nope">
      a
    </Translations>,
  ];
}

export function Client() {
  const { t, Trans } = useTranslation('typed');
  t('item', { count: 1 });
  useTranslation().t('nav.home');
  // @ts-expect-error a key of another group
  useTranslation('typed', { keyPrefix: 'group' }).t('plain');
  // @ts-expect-error a namespace that stays on the server
  useTranslation('secret');
  // @ts-expect-error a wrong namespace
  useTranslation('nope');
  // @ts-expect-error a wrong key
  t('nope');
  // @ts-expect-error no count
  t('item');
  // @ts-expect-error no value
  t('hello', {});
  // @ts-expect-error no values
  return <Trans i18nKey="hello" />;
}

export const messages = [
  <Message key="1" ns="typed" i18nKey="item" values={{ count: 1 }} />,
  // @ts-expect-error a wrong key
  <Message key="2" ns="typed" i18nKey="nope" />,
  // @ts-expect-error no count
  <Message key="3" ns="typed" i18nKey="item" />,
];
