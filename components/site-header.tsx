import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';
import { BASE_PATH } from '@/i18n/urls';
import { LanguageSwitcher } from './language-switcher';
import { NavLink } from './nav-link';

export async function SiteHeader() {
  const { t } = await createTranslation('common');
  return (
    <header className="border-b border-line">
      <a href="#content" className="button absolute start-4 top-3 z-10 not-focus:sr-only">
        {t('nav.skip')}
      </a>
      <div className="shell flex flex-wrap items-start justify-between gap-x-3 gap-y-1 pt-3 md:gap-x-8 md:pb-3">
        <Link href="/" className="flex min-h-11 items-center gap-2 text-lg font-semibold">
          {/* eslint-disable-next-line @next/next/no-img-element -- an SVG gains nothing from next/image */}
          <img src={`${BASE_PATH}/icon.svg`} alt="" width={28} height={28} />
          {t('site.name')}
        </Link>
        <nav
          aria-label={t('nav.label')}
          className="flex grow flex-wrap gap-x-2 max-sm:justify-between max-md:order-last max-md:w-full sm:gap-x-5"
        >
          <NavLink href="/">{t('nav.home')}</NavLink>
          <NavLink href="/formats">{t('nav.formats')}</NavLink>
          <NavLink href="/guides">{t('nav.guides')}</NavLink>
          <NavLink href="/newsletter">{t('nav.newsletter')}</NavLink>
          <NavLink href="/about">{t('nav.about')}</NavLink>
        </nav>
        <LanguageSwitcher />
      </div>
    </header>
  );
}
