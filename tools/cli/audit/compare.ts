import { quoted, type Fault } from '../../browse/faults';
import type { Layout, Look } from '../../browse/look';
import type { RunningSite } from './site';
import type { Visit } from './visit';

// What a page has in one language, and not in the source language.

const HYDRATION = /Minified React error #(418|423|425)|[Hh]ydrat/;

export const hasFailed = ({ status }: Visit): boolean => !status || status >= 400;

export function statusFault({ status, failure }: Visit, reference: Visit): Fault {
  const what = status ? `The page answers ${status}` : `The page does not load (${failure})`;
  const message = `${what}, while ${new URL(reference.url).pathname} in ${reference.locale} works.`;
  return { severity: 'error', rule: 'status', message };
}

export function* newErrors({ errors }: Visit, source: Visit): Generator<Fault> {
  const kindOf = (error: string) => error.split('\n')[0]!.replace(/\w+:\/\/\S+|\d+/g, '');
  const known = new Set(source.errors.map(kindOf));
  for (const error of new Set(errors.filter((it) => !known.has(kindOf(it))))) {
    const message = HYDRATION.test(error)
      ? 'The browser renders other text than the server: a hydration mismatch.'
      : `The browser logs: ${error.split('\n')[0]!.slice(0, 200)}`;
    yield { severity: 'error', rule: 'error', message };
  }
}

export function* lostLanguage(look: Look, locale: string, site: RunningSite): Generator<Fault> {
  for (const { url, isForm, isForLanguage, box } of site.config.languageUrls ? look.links : []) {
    const [page, { pathname, searchParams }] = [site.pageAt(url), new URL(url)];
    if (!page || page.locale === locale || isForLanguage || searchParams.has('lng')) continue;
    // One that spells out another language means to go there.
    if (page.locale && new URL(site.urlOf(page.path)).pathname !== pathname.replace(/(.)\/$/, '$1'))
      continue;
    const message = `A ${isForm ? 'form' : 'link'} to ${pathname} drops the language.`;
    yield { severity: 'error', rule: 'link', message, text: pathname, box };
  }
}

/** Only the wide page has a picture to mark. */
export function* worseLayout(layout: Layout, source: Layout, isWide: boolean): Generator<Fault> {
  const fault = (what: string, box?: Fault['box'], severity: Fault['severity'] = 'error') => {
    const message = `At ${layout.width} px, ${what}.`;
    return { severity, rule: 'layout', message, box: isWide ? box : undefined };
  };
  if (layout.overflow > Math.max(source.overflow, 0) + 2)
    yield fault('the page is wider than the window');

  const cutInSource = new Set(source.cutOff.map(({ place }) => place));
  for (const { place, text, box, isMeant } of layout.cutOff)
    if (!cutInSource.has(place))
      yield fault(`${quoted(text)} does not fit`, box, isMeant ? 'warning' : 'error');

  const floating = new Map(source.floating.map((it) => [it.place, it]));
  for (const { place, box, offCentre, isOnScreen } of layout.floating) {
    const before = floating.get(place);
    const name = `<${place.split('>').at(-1)!.split(':')[0]}>`;
    if (!before || before.box![2] !== box![2]) continue;
    if (before.offCentre < 1 && offCentre > 4) yield fault(`a ${name} is off centre`, box);
    else if (isOnScreen !== before.isOnScreen)
      yield fault(`a ${name} is ${isOnScreen ? 'no longer' : 'pushed'} off the screen`, box);
  }
}

export function* missingParts({ kinds }: Look, source: Look): Generator<Fault> {
  const tagsOf = (kind: string) => kind.split('.')[0]!;
  const totalOf = (all: Look['kinds'], tags: string) =>
    Object.entries(all).reduce(
      (sum, [kind, it]) => sum + (tagsOf(kind) === tags ? it.count : 0),
      0,
    );
  const gone: string[] = [];
  for (const [kind, { count, box }] of Object.entries(source.kinds)) {
    const left = kinds[kind]?.count ?? 0;
    if (left > count / 2 || gone.some((outer) => kind.startsWith(`${outer}>`))) continue;
    // An element may have another class in this language.
    if (totalOf(kinds, tagsOf(kind)) >= totalOf(source.kinds, tagsOf(kind))) continue;
    gone.push(tagsOf(kind));
    const name = kind.split('>').slice(-2).join(' > ');
    const message = `The source language's page has ${count} of "${name}", and this one ${left || 'none'}.`;
    yield { severity: left ? 'warning' : 'error', rule: 'missing', message, box };
  }
}
