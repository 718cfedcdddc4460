import type { Element } from '@xmldom/xmldom';
import { readNote, unguardNewlines, type Format, type Row } from './format';
import { textOf } from './xliff-text';
import { writeXliff } from './xliff-write';
import { childrenOf, descendants, parseXml } from './xml';

const isHeader = (unit: Element) => unit.getAttribute('restype') === 'x-gettext-domain-header';

/** What a unit's states say: in 1.2 on the target, in 2.0 on each segment. */
function standingOf(
  unit: Element,
  parts: Element[],
): Pick<Row, 'mark' | 'refusal' | 'isFuzzy' | 'review'> {
  const holders = [...parts, ...parts.flatMap((part) => childrenOf(part, 'target'))];
  const said = (name: string) => holders.map((it) => it.getAttribute(name)).join(' ');
  const isDone =
    /\b(translated|reviewed|final|signed-off)\b/.test(said('state')) ||
    unit.getAttribute('approved') === 'yes';
  const isDoubted =
    unit.getAttribute('approved') === 'no' || /fuzzy|suggestion/.test(said('state-qualifier'));
  if (
    /rejected/.test(said('state-qualifier')) ||
    /fuzzy/.test(said('state') + said('subState')) ||
    (isDoubted && !isDone)
  )
    return {
      refusal: 'is marked fuzzy or not approved. Clear the mark once it is right.',
      isFuzzy: true,
    };
  // In 2.0 each segment has a state, and all of them must be approved.
  const states = parts
    .filter((part) => part.localName !== 'ignorable')
    .map((part) => (part === unit ? said('state').trim() : part.getAttribute('state')));
  const isApproved = states.every((state) => /^(reviewed|final|signed-off)$/.test(state ?? ''));
  if (isApproved && unit.getAttribute('approved') !== 'no') return { review: 'approved' };
  if (/\b(new|initial|needs-translation)\b/.test(said('state'))) return { mark: 'untranslated' };
  // Our export says `approved="yes"`, and a reviewer's tool may change the state alone.
  if (/needs-/.test(said('state'))) return { mark: 'review' };
  return isDone ? { review: 'finished' } : {};
}

function textsOf(unit: Element, parts: Element[]): Pick<Row, 'source' | 'text' | 'refusal'> {
  const side = (part: Element, name: string) => textOf(childrenOf(part, name)[0], unit);
  const places = parts.map((part, at) =>
    Number(childrenOf(part, 'target')[0]?.getAttribute('order') || at + 1),
  );
  if (
    new Set(places).size < parts.length ||
    !places.every((place) => place >= 1 && place <= parts.length)
  )
    throw new Error('has segments whose "order" is not 1, 2, 3 and so on.');
  const targets = parts
    .map((_, at) => parts[places.indexOf(at + 1)]!)
    .map((part) =>
      part?.localName === 'ignorable' && !childrenOf(part, 'target').length
        ? side(part, 'source')
        : side(part, 'target'),
    );
  const done = parts
    .filter((part) => part.localName !== 'ignorable')
    .map((part) => Boolean(side(part, 'target')));
  if (done.includes(true) && done.includes(false)) throw new Error('is only partly translated.');
  if (parts.some((part) => childrenOf(part, 'target').length > 1))
    throw new Error('has two targets.');
  return {
    source: parts.map((part) => side(part, 'source')).join(''),
    text: done.includes(true) ? targets.join('') : '',
  };
}

function toRow(unit: Element, ns: string | undefined): Row & { locale?: string } {
  // In 2.0 a tool may split a text into sentences, with the spaces between them as `ignorable`.
  const parts = unit.localName === 'unit' ? childrenOf(unit, 'segment', 'ignorable') : [unit];
  const { id, ...noted } = readNote(
    descendants(unit, 'note')
      .map((it) => it.textContent)
      .join('\n'),
  );
  const name = unit.getAttribute('resname') || unit.getAttribute('name');
  const row = { ns, key: name || unit.getAttribute('id') || '', ...id, ...noted };
  try {
    if ((unit.parentNode as Element).getAttribute('restype') === 'x-gettext-plurals')
      throw new Error('is a form of a gettext plural. Import the PO file itself.');
    const isSwitch = Array.from(unit.attributes).some(({ localName }) => localName === 'switch');
    if (isSwitch)
      throw new Error(
        'has plural, gender or select cases (pgs:switch). Import each case as a unit of its own.',
      );
    const { source, text } = textsOf(unit, parts);
    // With no name, it has been a PO file on its way.
    const clean = id && !name ? unguardNewlines : (it: string) => it;
    return { ...row, ...standingOf(unit, parts), source: clean(source!), text: clean(text) };
  } catch (error) {
    const isEmpty = descendants(unit, 'target').every((it) => !it.childNodes.length);
    return {
      ...row,
      text: isEmpty ? '' : '…',
      refusal: (error as Error).message,
      unreadable: true,
    };
  }
}

export const xliff = (version: '1.2' | '2.0'): Format => ({
  write: (contents) => writeXliff(contents, version),
  read(text) {
    const root = parseXml(text);
    if (root.localName !== 'xliff')
      throw new Error(`starts with <${root.localName}>, not <xliff>.`);
    const files = childrenOf(root, 'file');
    const labels = [
      root.getAttribute('trgLang'),
      ...files.map((file) => file.getAttribute('target-language')),
    ];
    const locales = new Set(labels.filter(Boolean));
    if (locales.size > 1)
      throw new Error(`holds ${[...locales].join(' and ')}. Import one language at a time.`);

    const rows = files.flatMap((file) =>
      [...descendants(file, 'trans-unit'), ...descendants(file, 'unit')]
        .filter((unit) => !isHeader(unit))
        .map((unit) =>
          toRow(unit, file.getAttribute('original') || file.getAttribute('id') || undefined),
        ),
    );
    const header = descendants(root, 'trans-unit').find(isHeader)?.textContent ?? '';
    const locale = [...locales][0] ?? /^Language: (\S+)/m.exec(header)?.[1] ?? rows[0]?.locale;
    return { locale, rows: () => rows };
  },
});
