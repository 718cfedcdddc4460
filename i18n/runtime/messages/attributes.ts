// react-i18next's `Trans` gives an element the attributes that its tag has in the message. So a
// translation may have only those of its source.

/** `<a href="/terms"`: the tag's name, then all that follows it in the tag. */
const TAG_WITH_MORE = /<([\w-]+|(?=\$t\(|\{\{))(?![\w-])((?:"[^"]*"|'[^']*'|[^<>])+)/g;
/** `href="/terms"` or `download`: the name, then the value. */
const ATTRIBUTE = /([^\s/="']+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;
/** These are text for people, and so are translated. */
const READ_BY_PEOPLE = ['alt', 'aria-label', 'title'];

/** `a href=/terms` for each attribute in a text. "<your name>" is just words in brackets. */
function attributesIn(text: string, source: string): string[] {
  return Array.from(text.matchAll(TAG_WITH_MORE)).flatMap(([, tag = '', rest = '']) => {
    const isTag = [`</${tag}>`, `<${tag}/>`, `<${tag} />`].some((it) => source.includes(it));
    if (!isTag && !/=|\$t\(/.test(rest)) return [];
    return Array.from(rest.matchAll(ATTRIBUTE), ([, name = '', value = '']) =>
      READ_BY_PEOPLE.includes(name)
        ? `${tag} ${name}`
        : `${tag} ${name}=${value.replace(/^["']|["']$/g, '')}`,
    );
  });
}

/** The first attribute that a translation has and its source lacks, as in `a href=/terms`. */
export function strayAttribute(text: string, source: string): string | undefined {
  if (!text.includes('<')) return;
  const allowed = new Set(attributesIn(source, source));
  return attributesIn(text, source).find((it) => !allowed.has(it));
}
