import { writtenForm } from '../../../i18n/runtime/routing/locale-chain';
import { canonicalTag } from '../../config/locale-details';
import { resolveLocale, type Project } from '../store/project';

const languageOf = (tag: string) => tag.split('-')[0];
const regionOf = (tag: string) => new Intl.Locale(tag).region;

/** A file's label as one of the site's locales: `sv-SE` is `sv`, if it can be nothing else. */
function fromLabel(project: Project, label: string): string {
  const tag = canonicalTag(label);
  const all = [project.source, ...project.targets];
  if (!tag || !project.config || all.includes(tag)) return resolveLocale(project, label);
  const fits = all.filter((locale) => {
    // British text must not replace the source, which every language is translated from.
    const region =
      regionOf(locale) ??
      (locale === project.source ? new Intl.Locale(locale).maximize().region : undefined);
    return (
      writtenForm(locale) === writtenForm(tag) &&
      (!region || !regionOf(tag) || region === regionOf(tag))
    );
  });
  if (fits.length > 1)
    throw new Error(`${tag} could be ${fits.join(' or ')}. Choose one with --locale.`);
  return fits[0] ?? resolveLocale(project, label);
}

/** The locale that a file goes into, by its own label or by `--locale`. */
export function localeFor(project: Project, file: string, label?: string, asked?: string): string {
  if (!asked && !label)
    throw new Error(`${file}  does not say which language it is in. Give one with --locale.`);
  const locale = asked ? resolveLocale(project, asked) : fromLabel(project, label!);
  const stated = label && canonicalTag(label);
  if (!stated || stated === locale) return locale;

  // A file made from the source's often keeps that label. Another of our languages is a mix-up.
  const isMixUp =
    languageOf(stated) === languageOf(locale)
      ? writtenForm(stated) !== writtenForm(locale)
      : languageOf(stated) !== languageOf(project.source) &&
        project.targets.map(languageOf).includes(languageOf(stated));
  if (isMixUp)
    throw new Error(
      `${file}  is in ${label}, not ${locale}. Leave out --locale, or correct the language in the file.`,
    );
  console.log(`Note: the file says that it is in ${label}, and is imported as ${locale}.`);
  return locale;
}
