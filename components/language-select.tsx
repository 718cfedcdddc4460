'use client';

import type { ReactNode } from 'react';
import { useLocaleSwitch } from '@/i18n/client';

interface Props {
  label: string;
  /** With `kept` for a language that the page was in already. */
  messages: Record<'pending' | 'changed' | 'failed', string> & { kept?: string };
  /** The label of an option that saves the page's own language. */
  keep?: string;
  /** Options to put after the languages. */
  children: ReactNode;
}

export function LanguageSelect({ label, messages, keep, children }: Props) {
  const { languages, status, canKeep, isKept, selectProps } = useLocaleSwitch();
  // A switch shows for itself. A language that is kept changes nothing else on the page.
  const kept = status === 'changed' && isKept && messages.kept;
  return (
    <>
      <select name="locale" aria-label={label} autoComplete="off" {...selectProps}>
        {languages.map(({ locale, name }) => (
          <option key={locale} value={locale} lang={locale}>
            {name}
          </option>
        ))}
        {canKeep && keep && <option value="keep">{keep}</option>}
        {children}
      </select>
      <p role="status" className={kept ? 'language-note' : 'sr-only'}>
        {kept || ((status === 'pending' || status === 'changed') && messages[status])}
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
