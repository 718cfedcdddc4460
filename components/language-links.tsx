'use client';

import { Link, usePathname } from '@/i18n/navigation';
import { nameOf, supportedLocales } from '@/i18n/settings';

/** This page in each language. A site of plain files shows them where there is no JavaScript. */
export function LanguageLinks() {
  const path = usePathname();
  return supportedLocales.map((tag) => (
    <Link key={tag} href={`/${tag}${path}`} lang={tag} hrefLang={tag} className="link me-3">
      {nameOf(tag)}
    </Link>
  ));
}
