import type { Node } from '../../source/parse';
import { ancestorsOf } from '../../source/scope';
import { nameOf, stringOf } from '../../source/values';

// What tells a text that people read from a string that code reads.

export type Element = Extract<Node, { type: 'JSXElement' }>;
export type Attribute = Extract<Node, { type: 'JSXAttribute' }>;

const words = (text: string) => new Set(text.split(/\s+/));

export const hasLetters = (text: string): boolean => /\p{L}/u.test(text);

/** A URL, a path, an e-mail address or a colour. */
const ADDRESS =
  /^(\w+:\/\/\S*|mailto:\S+|[.~]*\/\S*|#[\w-]+|\S+@\S+\.\w+|[\w-]+(\.[\w-]+)*\.[a-z]{2,4}(\/\S*)?)$/;
/** `Next.js`, or the `/month` after a price. */
const LIKE_AN_ADDRESS =
  /^([A-Z]\w+\.js|(\/(mo|month|yr|year|week|day|night|hr|hour|user|seat|member|person))+)$/;
export const isAddress = (text: string): boolean =>
  ADDRESS.test(text.trim()) && !LIKE_AN_ADDRESS.test(text.trim());

/** `12.0k`, `$1.2M` or `3x`. */
export const isFigure = (text: string): boolean => /^\P{L}*\d ?[kKMBx]\P{L}*$/u.test(text);

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

/** One letter, a currency's code, or a repository's `acme/next-starter`. */
export const isCode = (text: string): boolean =>
  /^([A-Za-z]|(?=.*[-.\d])[\w.-]+\/[a-z][\w.-]+)$/.test(text) ||
  (CURRENCIES.has(text) && !/^(ALL|TOP|TRY|CUP)$/.test(text));

/** What is typed into a terminal. */
export const isCommand = (text: string): boolean =>
  /^(\$ )?(npm|npx|pnpm|yarn|bunx?|git|cd|curl|docker|pip|brew) [a-z@-](.*[^.!?])?$/.test(
    text.trim(),
  );

/** `sm`, `text-center`, `userName` or `NOT_FOUND`. */
export const isToken = (text: string): boolean =>
  /^([a-z][\w:.-]*|[A-Z\d]+(_[A-Z\d]+)+)$/.test(text.trim());

const CSS_FUNCTION = /^(rgba?|hsla?|oklch|var|calc|url|[a-z]+-gradient)\(/;
const UTILITY_CLASS =
  /^(\S+:)*!?-?(bg|text|font|border|rounded|shadow|gap|flex|grid|items|justify|size|[mp][xytblrse]?|[wh])-\S+$/;

/** `text-xl font-bold` or `rgb(0 0 0)`, which a component may take in a field called `title`. */
export function isStyling(text: string): boolean {
  const tokens = text.trim().split(/\s+/);
  const utilities = tokens.filter((token) => UTILITY_CLASS.test(token));
  return CSS_FUNCTION.test(text) || utilities.length * 2 >= tokens.length;
}

/** Three letters or more, and not all the same one, as in a date's pattern. */
const isWord = (text: string) => /^\p{L}{3,}\p{P}?$/u.test(text) && !/^(.)\1+\p{P}?$/u.test(text);

/** `Orders` and `E-mail`, and also `MAIN MENU`, `UI elements` and `A first step`. */
const beginsAsSentence = (text: string) =>
  /^\P{L}*\p{Lu}[-'’]?\p{Ll}/u.test(text) ||
  (/^\p{Lu}+ /u.test(text) && text.split(' ').slice(1).some(isWord));

/** Begins like a sentence, or is in a script that code is not written in. */
export const isProse = (text: string): boolean =>
  !isAddress(text) && (beginsAsSentence(text) || /[^\P{L}\p{ASCII}]/u.test(text));

/** Prose of more than one word. */
export const isSentence = (text: string): boolean =>
  isProse(text) && (/\S\s+\S/.test(text) || !/[a-z]/i.test(text));

/** The last word of a name: `label` in `submitLabel`, `aria-label` and `required_error`. */
const lastWord = (name: string) =>
  name
    .split(/[-_]|(?=[A-Z][a-z])/)
    .at(-1)!
    .toLowerCase();

const READ_ON_ELEMENTS =
  words(`alt title placeholder label aria-label aria-description aria-placeholder
  aria-roledescription aria-valuetext`);
const ALWAYS_READ = words('label title placeholder alt heading caption tooltip');
const MOSTLY_READ =
  words(`text description desc subtitle subheading headline header message hint helper
  summary question answer tagline legend cta error success warning content body quote badge eyebrow
  features benefits bullets blurb intro note`);
const NEVER_READ =
  words(`class classname classnames id ids key href src url to as path route slug type kind
  variant size color style role rel target for value values icon format pattern mode theme method action
  lang locale testid font family code query sql d viewbox transform ns defaults`);

export type Reading = 'always' | 'mostly' | 'never' | 'unknown';

/** How a prop or a field of this name is read. */
export function readingOf(name: string): Reading {
  // React Aria finds an option by this, as the visitor types.
  if (name === 'textValue') return 'mostly';
  const word = lastWord(name);
  if (/^(data-|on[A-Z]|class|default(Value|Checked)|initial)/.test(name) || NEVER_READ.has(word))
    return 'never';
  if (ALWAYS_READ.has(word)) return 'always';
  return MOSTLY_READ.has(word) || name === 'children' ? 'mostly' : 'unknown';
}

/** `a`, `Link`, or `p` for `<motion.p>`. */
export function tagOf({ openingElement: { name } }: Element): string {
  return (name.type === 'JSXMemberExpression' ? name.property.name : nameOf(name)) ?? '';
}

export const elementsAround = (node: Node): Element[] =>
  ancestorsOf(node).filter((it) => it.type === 'JSXElement');

export const attributesOf = ({ openingElement }: Element): Attribute[] =>
  openingElement.attributes.filter((it) => it.type === 'JSXAttribute');

export const attributeOf = (element: Element, name: string): Attribute | undefined =>
  attributesOf(element).find((it) => nameOf(it.name) === name);

export function readingOfAttribute(element: Element, name: string): Reading {
  if (READ_ON_ELEMENTS.has(name) || name === 'children') return 'always';
  const tag = tagOf(element);
  if (/^[A-Z]/.test(tag))
    return name === 'name' || name.startsWith('aria-') ? 'never' : readingOf(name);
  if (tag === 'meta' && name === 'content') {
    const kind = attributeOf(element, 'name') ?? attributeOf(element, 'property');
    return /(^|:)(title|description|alt)$/.test(stringOf(kind?.value) ?? '') ? 'always' : 'never';
  }
  const type = stringOf(attributeOf(element, 'type')?.value) ?? '';
  // A button with a name sends its value along.
  const isCaption =
    tag === 'input' && /^(submit|button|reset)$/.test(type) && !attributeOf(element, 'name');
  return isCaption && name === 'value' ? 'always' : 'never';
}

const HOLDS_CODE = words(
  'code pre kbd samp var style script Script Code CodeBlock SyntaxHighlighter textarea',
);
const TRANSLATES = words('Trans Message IcuTrans FormattedMessage');

/** Why the text inside an element is not for translators, if it is not. */
export function whyVerbatim(element: Element): string | undefined {
  if (stringOf(attributeOf(element, 'translate')?.value) === 'no')
    return 'it is marked translate="no"';
  if (HOLDS_CODE.has(tagOf(element))) return `it stands in <${tagOf(element)}>`;
}

const HOLDS_NO_HTML = words('option title text desc');

/** The tag around a node in which no HTML may stand, such as an SVG's `<text>`. */
export const tagWithoutHtml = (node: Node): string | undefined =>
  elementsAround(node)
    .map(tagOf)
    .find((tag) => HOLDS_NO_HTML.has(tag));

export const isTranslating = (element: Element): boolean => TRANSLATES.has(tagOf(element));

const INLINE = words(
  'a b strong em i u s span code kbd small mark sub sup abbr time del ins q cite bdi Link',
);
const BLOCK =
  words(`div p ul ol li dl dt dd h1 h2 h3 h4 h5 h6 table thead tbody tr td th form fieldset section
  article aside header footer nav main figure blockquote pre hr details summary select`);

export const isInline = (element: Element): boolean => INLINE.has(tagOf(element));
export const isBlock = (element: Element): boolean => BLOCK.has(tagOf(element));

/** The fields of Next's `metadata` that people read. */
export const METADATA_FIELDS = words(
  'title description default template absolute alt siteName applicationName keywords',
);

/** A log, a translation or a list of classes: a call whose strings are not for translators. */
export const TAKES_NO_TEXT =
  /^(console|logger|log)\.|^(t|\w+\.t|t[A-Z]\w*|t\w*\.(rich|markup|raw|has)|(use|get)Translations|cn|clsx|cva)$/;

/** `toast.error(…)`, `alert(…)`, `setMessage(…)`: a call that shows its argument. */
export const SHOWS_ARGUMENT =
  /^(toast(\.\w+)?|(window\.)?(alert|confirm|prompt)|(\w+\.)?set\w*(Error|Message|Success|Notice|Feedback|Warning|Text|Label|Title)|(message|notifications?)\.(show|success|error|info|warning)|enqueueSnackbar|onError|show(Toast|Error|Message))$/;
