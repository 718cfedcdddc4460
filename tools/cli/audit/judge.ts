import { isListed } from '../../../i18n/runtime/routing/public-paths';
import { faultsOfPage, type Fault } from '../../browse/faults';
import type { SearchLinks } from '../../browse/search-links';
import { siteRootOf, type Project } from '../store/project';
import { hasFailed, lostLanguage, missingParts, newErrors } from './compare';
import { statusFault, worseLayout } from './compare';
import type { RunningSite } from './site';
import { untranslated } from './untranslated';
import type { Visit } from './visit';
import { dateWordsOf, rawKeysIn, stringsInCode, translationsOf } from './words';

const languageOf = (tag: string) => tag.split('-')[0];

/** Gives the function that holds a visit to every rule. `source` is the same page in the source language. */
export function createJudge(
  project: Project,
  site: RunningSite,
  links: SearchLinks,
  locales: string[],
) {
  const { config } = site;
  const rawKeys = rawKeysIn(project);
  const shared = {
    inCode: stringsInCode(siteRootOf(project)),
    sourceDateWords: dateWordsOf(project.source),
  };
  const translations = new Map(locales.map((it) => [it, translationsOf(project, it)]));

  return async function judge(visit: Visit, source: Visit, isInSitemap: boolean): Promise<Fault[]> {
    const { locale, finalUrl, seen } = visit;
    if (hasFailed(visit) || !seen) return [statusFault(visit, source)];
    const { look } = seen;
    const faults = [
      ...faultsOfPage(look, { lang: locale, dir: config.locales[locale]!.dir }, rawKeys),
      ...(locale === config.fallback && config.cleanUrls === 'default'
        ? []
        : lostLanguage(look, locale, site)),
    ];
    const path = site.pageAt(finalUrl)?.path ?? '';
    const isPublic = isInSitemap || isListed(config.publicPaths, path);
    for (const message of config.languageUrls
      ? await links.faultsOf(finalUrl, locale, isPublic)
      : [])
      faults.push({ severity: 'error', rule: 'canonical', message });
    if (visit === source) return faults;

    const original = source.seen!;
    faults.push(...newErrors(visit, source));
    // An article that this language lacks is shown in another, and says so by its `hreflang`.
    const codes = [...(await links.answerOf(finalUrl)).alternates.keys()].map(languageOf);
    const isStandIn = codes.length > 0 && !codes.includes(languageOf(locale));
    if (!isStandIn && languageOf(locale) !== languageOf(project.source))
      faults.push(
        ...untranslated(look, original.look, {
          ...shared,
          translations: translations.get(locale)!,
        }),
      );
    if (!isStandIn) faults.push(...missingParts(look, original.look));
    faults.push(...worseLayout(look.layout, original.look.layout, true));
    return [...faults, ...worseLayout(seen.narrow, original.narrow, false)];
  };
}
