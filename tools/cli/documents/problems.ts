import { splitUrl } from '../../../i18n/runtime/routing/addresses';
import { unitProblems } from '../rules/findings';
import type { Problem } from '../store/catalog-file';
import type { Unit } from '../store/units';
import { addressesFor } from './addresses';
import { WRITTEN, type Library, type Translation } from './library';
import { skeletonOf } from './splice';
import type { Document } from './types';
import { inheritsFile, WHOLE } from './units';

// What `check` says of a translated document.

const short = (text: string) => JSON.stringify(text.length > 50 ? `${text.slice(0, 49)}…` : text);

function differences(what: string, theirs: string[], ours: string[]): string[] {
  const lacking = (these: string[], those: string[]) => {
    const present = new Set(those);
    return these.find((it) => !present.has(it));
  };
  const [lost, added] = [lacking(theirs, ours), lacking(ours, theirs)];
  const cause = [
    lost !== undefined && `lacks ${short(lost)}`,
    added !== undefined && `has ${short(added)}`,
  ];
  return cause.some(Boolean)
    ? [`its ${what} from the source's: it ${cause.filter(Boolean).join(', and ')}.`]
    : [];
}

function otherCodeOrLinks(library: Library, locale: string, translation: Translation): string[] {
  const [{ source }, document] = [translation, translation.document!];
  const site = { ...library.project.config!, basePath: '' };
  // `/sv/butik` is as good as `/shop`.
  const linksOf = ({ addresses, text }: Document, addressOf = (url: string) => url) =>
    addresses.map(({ start, end }) => splitUrl(site, addressOf(text.slice(start, end))).path);
  const wanted = linksOf(source, addressesFor(library, locale, translation, document.slugs));
  return [
    ...differences('code differs', source.code, document.code),
    ...differences('links differ', wanted, linksOf(document)),
  ];
}

export function documentProblems(
  library: Library,
  locale: string,
  translation: Translation,
  units: Unit[],
): Problem[] {
  const { ns, source, document, fault, records, isOurs, dropped } = translation;
  const warning = (rule: string, message: string): Problem => ({
    severity: 'warning',
    rule,
    key: WHOLE,
    message,
  });
  if (fault) return [{ severity: document && 'warning', rule: 'document', key: WHOLE, ...fault }];
  if (!document)
    return inheritsFile(library, locale, translation) || !units.length
      ? []
      : [
          warning(
            'missing',
            `is missing. Translate it, or run: accept ${ns}:${WHOLE} --locale ${locale} --rule missing`,
          ),
        ];

  const problems = [...unitProblems(units, locale, library.project.source)];
  if (problems.some(({ rule }) => rule === 'missing' || rule === 'outdated')) return problems;
  const isBehind =
    dropped.size > 0 || (isOurs && !records.get(WRITTEN)!.startsWith(skeletonOf(source)));
  const others = otherCodeOrLinks(library, locale, translation);
  if (isBehind || (isOurs && others.length))
    return [
      ...problems,
      warning(
        'outdated',
        `the source has changed around its prose. "translate" brings it up to date. ${others.join(' ')}`.trim(),
      ),
    ];
  return [
    ...problems,
    ...others.map((message) => ({ rule: 'document', key: message.split(' ')[1], message })),
  ];
}
