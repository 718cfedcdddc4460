import type { Page } from '@playwright/test';

// What a page shows, as the browser has it.

/** Left, top, width and height on the page. */
export type Box = [number, number, number, number];

export interface Placed {
  /** The way down to its element, which is the same in each language: `main>ul>li:2`. */
  place: string;
  box?: Box;
}

export interface Layout {
  width: number;
  /** By how many pixels the page is wider than the window. */
  overflow: number;
  cutOff: (Placed & { text: string; isMeant: boolean })[];
  /** What is laid over other things: how far it is from the middle of its parent, and whether it shows. */
  floating: (Placed & { offCentre: number; isOnScreen: boolean })[];
}

export interface Look {
  lang: string;
  dir: string;
  /** Less code, and what is marked `translate="no"`. `lang` is given for a text that says its own. */
  texts: (Placed & { text: string; lang?: string })[];
  /** `isForLanguage` is whether it says that it leads to some language. */
  links: (Placed & { url: string; isForm: boolean; isForLanguage: boolean })[];
  /** What its fields hold. */
  values: string[];
  /** Code that runs right to left. */
  mirroredCode: Placed[];
  /** How many elements of each kind show, such as `main>svg>rect.bar`. */
  kinds: Record<string, { count: number; box: Box }>;
  layout: Layout;
}

function inBrowser(except: string): Look {
  const VERBATIM = `script, style, noscript, code, pre, kbd, textarea, [translate=no], ${except}`;
  const LABELS = ['title', 'alt', 'placeholder', 'aria-label'];
  const html = document.documentElement;
  // What slides or grows into its place counts as it will be.
  for (const it of document.getAnimations()) {
    const willEnd = it.playbackRate && Number.isFinite(it.effect?.getComputedTiming().endTime);
    if (it.playState === 'running' && willEnd) it.finish();
  }
  const elements = [...document.body.querySelectorAll('*')].filter(
    (it) => !it.closest('[hidden], next-route-announcer, nextjs-portal, script, template'),
  );

  const ways = new Map<Element | null, { place: string; tags: string }>();
  const counts = new Map<string, number>();
  for (const it of elements) {
    const { place = '', tags = '' } = ways.get(it.parentElement) ?? {};
    const start = `${place && `${place}>`}${it.localName}`;
    const count = counts.set(start, (counts.get(start) ?? 0) + 1).get(start)!;
    ways.set(it, {
      place: count > 1 ? `${start}:${count}` : start,
      tags: `${tags}>${it.localName}`,
    });
  }
  function boxOf(element: Element): Box {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + scrollX, top + scrollY, width, height].map(Math.round) as Box;
  }
  const placed = (it: Element) => ({ place: ways.get(it)?.place ?? it.localName, box: boxOf(it) });
  const ownText = (it: Element) =>
    [...it.childNodes]
      .map((node) => (node instanceof Text ? node.data : node instanceof Element ? ' ' : ''))
      .join('')
      .replace(/\s+/g, ' ')
      .trim();
  const shown = elements.filter(
    (it) => it.checkVisibility() && boxOf(it)[2] > 1 && boxOf(it)[3] > 1,
  );

  const description = document.querySelector<HTMLMetaElement>('meta[name=description]');
  const texts: Look['texts'] = [
    { place: 'title', text: document.title },
    { place: 'description', text: description?.content ?? '' },
  ];
  for (const it of elements.filter((element) => !element.closest(VERBATIM))) {
    const lang = it.closest('body [lang]')?.getAttribute('lang') ?? undefined;
    const { place, box } = placed(it);
    texts.push({ place, box, lang, text: ownText(it) });
    for (const name of it.matches('input[type=submit]') ? [...LABELS, 'value'] : LABELS)
      texts.push({ place: `${place}@${name}`, box, lang, text: it.getAttribute(name) ?? '' });
  }

  const links = elements.flatMap((it) => {
    const isForm = it.matches('form');
    const address =
      it.matches('a:not([download]), form') && it.getAttribute(isForm ? 'action' : 'href');
    if (!address || address[0] === '#' || !URL.canParse(address, document.baseURI)) return [];
    const url = new URL(address, document.baseURI).href;
    return { ...placed(it), url, isForm, isForLanguage: it.matches('[hreflang], [lang]') };
  });

  const kinds: Look['kinds'] = {};
  // A translator may well use other emphasis, or none.
  for (const it of shown.filter(
    (one) => !one.closest('p *, li *:is(b, i, em, strong, code), h1 *'),
  )) {
    if (it.matches('span, b, i, em, strong, bdi, code, sup, sub, tspan')) continue;
    const kind = `${ways.get(it)!.tags.slice(1)}${it.classList[0] ? `.${it.classList[0]}` : ''}`;
    (kinds[kind] ??= { count: 0, box: boxOf(it) }).count++;
  }

  /** The first text that goes past an element's edge. Where nothing is clipped, only its own counts. */
  function textOutside(element: Element, isClipped: boolean): string | undefined {
    const [edge, range] = [element.getBoundingClientRect(), document.createRange()];
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      range.selectNode(node);
      const { left, right, bottom, width } = range.getBoundingClientRect();
      const isBelow = isClipped && bottom > edge.bottom + 6;
      const isOutside = width > 1 && (left < edge.left - 2 || right > edge.right + 2 || isBelow);
      const text = node.textContent!.trim();
      if (text && isOutside && (isClipped || node.parentElement === element)) return text;
    }
  }

  const layout: Layout = {
    width: innerWidth,
    overflow: html.scrollWidth - html.clientWidth,
    cutOff: [],
    floating: [],
  };
  for (const it of shown.filter((element) => element instanceof HTMLElement)) {
    const style = getComputedStyle(it);
    const isClipped = /hidden|clip/.test(style.overflowX);
    const hasMore =
      it.scrollWidth > it.clientWidth + 2 || (isClipped && it.scrollHeight > it.clientHeight + 2);
    const mayBeCut = hasMore && it.clientWidth && !/auto|scroll/.test(style.overflowX);
    const text = mayBeCut && textOutside(it, isClipped);
    const isMeant = style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none';
    if (text) layout.cutOff.push({ ...placed(it), text, isMeant });

    if (!/absolute|fixed/.test(style.position)) continue;
    const [own, outer] = [it, it.offsetParent ?? html].map((one) => one.getBoundingClientRect());
    const offCentre = Math.abs(own!.left + own!.right - outer!.left - outer!.right) / 2;
    const isOnScreen = own!.right > 1 && own!.left < innerWidth - 1;
    layout.floating.push({ ...placed(it), offCentre, isOnScreen });
  }

  const isMirroredCode = (it: Element) =>
    it.matches('pre') && getComputedStyle(it).direction === 'rtl';
  return {
    lang: html.lang,
    dir: getComputedStyle(document.body).direction,
    texts: texts.filter(({ text }) => text),
    links,
    values: shown.flatMap((it) =>
      it instanceof HTMLInputElement && it.type === 'text' ? it.value : [],
    ),
    mirroredCode: shown.filter(isMirroredCode).map(placed),
    kinds,
    layout,
  };
}

/** Runs a function in a page. Compiled by tsx, its inner functions call a `__name` that is not there. */
export const runIn = <Input, Result>(page: Page, fn: (input: Input) => Result, input: Input) =>
  page.evaluate<Awaited<Result>>(`((__name) => (${fn})(${JSON.stringify(input)}))((it) => it)`);

/** `except` selects more elements whose text does not count. */
export const lookAt = (page: Page, except = 'script'): Promise<Look> =>
  runIn(page, inBrowser, except);
