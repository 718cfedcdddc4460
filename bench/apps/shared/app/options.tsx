import locales from '@/locales.json';

export const options = locales.map((locale) => <option key={locale}>{locale}</option>);
