'use client';

import { useSyncExternalStore, type ReactNode } from 'react';
import { useLocaleSwitch } from '@/i18n/client';
import { useLocale } from '@/i18n/locale-provider';

interface Props {
  label: string;
  messages: Record<'pending' | 'changed' | 'failed', string>;
  /** The label of an option that saves the page's own language. */
  keep?: string;
  /** Options to put after the languages. */
  children: ReactNode;
}

const never = () => () => {};

export function LanguageSelect({ label, messages, keep, children }: Props) {
  const { languages, status, selectProps } = useLocaleSwitch();
  const pageLocale = useLocale();
  // In the server's HTML, two options of one value would both be selected, and the last would show.
  const ownKeep = useSyncExternalStore(
    never,
    () => keep,
    () => '',
  );
  return (
    <>
      <select name="locale" aria-label={label} autoComplete="off" {...selectProps}>
        {languages.map(({ locale, name }) => (
          <option key={locale} value={locale} lang={locale}>
            {name}
          </option>
        ))}
        {ownKeep && <option value={pageLocale}>{ownKeep}</option>}
        {children}
      </select>
      <p role="status" className="sr-only">
        {(status === 'pending' || status === 'changed') && messages[status]}
      </p>
      {status === 'failed' && <p role="alert">{messages.failed}</p>}
      {process.env.I18N_EXPORT === '1' && (
        <noscript>
          {languages.map(({ locale, name, href }) => (
            <a key={locale} href={href} lang={locale} hrefLang={locale} className="link me-3">
              {name}
            </a>
          ))}
        </noscript>
      )}
    </>
  );
}
