'use client';

import { Suspense, useState } from 'react';
import { useLocaleSwitch, useTranslation } from '@/i18n/client';

const ORDER = { price: 1249.5, date: '2030-03-02' };

/** A second switcher, made of links. */
function LanguageLinks({ label }: { label: string }) {
  const { locale, languages, switchTo, rootProps } = useLocaleSwitch();
  return (
    <nav aria-label={label} {...rootProps} className="flex flex-wrap gap-2">
      {languages.map((language) => (
        <a
          key={language.locale}
          href={language.href}
          lang={language.locale}
          aria-current={language.locale === locale}
          onClick={(click) => switchTo(language.locale, click)}
          className="rounded-full border border-edge px-3 py-1.5 text-sm font-medium hover:border-accent aria-[current=true]:border-accent aria-[current=true]:bg-accent aria-[current=true]:text-page"
        >
          {language.name}
        </a>
      ))}
    </nav>
  );
}

export function HeroCard() {
  const { t } = useTranslation('home', { keyPrefix: 'hero' });
  const [name, setName] = useState('');
  return (
    <div className="card space-y-5 shadow-xl shadow-accent/10">
      <label className="block text-sm font-medium text-muted">
        {t('prompt')}
        <input
          name="visitor"
          maxLength={40}
          value={name}
          onChange={({ target }) => setName(target.value)}
          className="input mt-2 text-base text-ink"
        />
      </label>
      <Suspense>
        <LanguageLinks label={t('languages')} />
      </Suspense>
      <div className="note px-5 py-4">
        <p className="text-2xl font-semibold">{name ? t('greeting', { name }) : t('hello')}</p>
        <p className="mt-2">{t('order', ORDER)}</p>
      </div>
    </div>
  );
}
