'use client';

import type { ReactNode } from 'react';
import { useLocaleSwitch } from '@/i18n/client';

interface Props {
  label: string;
  messages: Record<'pending' | 'changed' | 'failed', string>;
  /** Options to put after the languages. */
  children: ReactNode;
}

export function LanguageSelect({ label, messages, children }: Props) {
  const { languages, status, selectProps } = useLocaleSwitch();
  return (
    <>
      <select name="locale" aria-label={label} autoComplete="off" {...selectProps}>
        {languages.map(({ locale, name }) => (
          <option key={locale} value={locale} lang={locale}>
            {name}
          </option>
        ))}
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
