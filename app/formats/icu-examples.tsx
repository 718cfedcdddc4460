import { Code } from '@/components/code';
import { createTranslation } from '@/i18n/server';
import { Example } from './example';

const MESSAGE = `{host, select, female {She invites} male {He invites} other {They invite}}
{guests, plural, =0 {nobody} one {one guest} other {# guests}}.`;

const PARTIES = [
  { host: 'female', guests: 1 },
  { host: 'male', guests: 12 },
  { host: 'unknown', guests: 0 },
];

/** The config's `icu` list names this namespace. The calls are the same as for any other. */
export async function IcuExamples() {
  const { t } = await createTranslation('party');
  return (
    <>
      {PARTIES.map(({ host, guests }) => (
        <Example key={host} call={`t('invite', { host: '${host}', guests: ${guests} })`}>
          {t('invite', { host, guests })}
        </Example>
      ))}
      <Code>{MESSAGE}</Code>
    </>
  );
}
