import { decodeHTMLAttribute } from 'entities';

// A page's canonical link and `hreflang`, as a search engine gets them.

/** With Cache Components, a page that is rendered on request has its tags in <head> only for these. */
const CRAWLER = { 'user-agent': 'Bingbot' };

interface Answer {
  status: number;
  lang?: string;
  canonical?: string;
  /** By `hreflang`. */
  alternates: Map<string, string>;
}

function attributesOf(tag: string): Record<string, string | undefined> {
  const pairs = tag.matchAll(/([\w-]+)="([^"]*)"/g);
  return Object.fromEntries(
    Array.from(pairs, ([, name, value]) => [name!.toLowerCase(), decodeHTMLAttribute(value!)]),
  );
}

const withoutSlash = (url: string) => url.replace(/\/$/, '');

export class SearchLinks {
  private readonly answers = new Map<string, Promise<Answer>>();

  /** `here` gives the address at which a link can be asked for, or nothing if it is another site's. */
  constructor(private readonly here: (url: string) => string | undefined) {}

  answerOf(url: string): Promise<Answer> {
    if (!this.answers.has(url)) this.answers.set(url, this.ask(url));
    return this.answers.get(url)!;
  }

  /** What is wrong with a page's links. `isWanted` is whether it must have them. */
  async faultsOf(url: string, locale: string, isWanted: boolean): Promise<string[]> {
    const { status, canonical, alternates } = await this.answerOf(url);
    if (status !== 200) return [];
    const faults: string[] = [];
    const isThis = (other?: string) => other && withoutSlash(other) === withoutSlash(url);
    const lacking = [!canonical && 'canonical link', !alternates.size && 'hreflang'].filter(
      Boolean,
    );
    if (isWanted && lacking.length)
      faults.push(
        `The page has no ${lacking.join(' and no ')}. Set SITE_URL, and list it in publicPaths.`,
      );

    // A page that this language lacks stands in for another's, and names that.
    const language = locale.split('-')[0]!;
    const isOwnVersion =
      !alternates.size || [...alternates.keys()].some((it) => it.startsWith(language));
    if (canonical && !isThis(canonical)) {
      const other = await this.answerOf(canonical);
      const { pathname } = new URL(canonical);
      if (other.status !== 200)
        faults.push(`Its canonical link, ${pathname}, answers ${other.status}.`);
      else if (isOwnVersion && other.lang !== locale)
        faults.push(`Its canonical link, ${pathname}, is a page in ${other.lang}.`);
    }
    for (const [code, address] of alternates) {
      const other = await this.answerOf(address);
      const name = `Its hreflang "${code}", ${new URL(address).pathname},`;
      // The default may be a clean URL that redirects to the visitor's language.
      const isFine = other.status === 200 || (code === 'x-default' && other.status === 307);
      if (!isFine) faults.push(`${name} answers ${other.status}.`);
      else if (
        code !== 'x-default' &&
        isThis(canonical) &&
        ![...other.alternates.values()].some(isThis)
      )
        faults.push(`${name} does not point back.`);
    }
    return faults;
  }

  private async ask(url: string): Promise<Answer> {
    const response = await fetch(url, { redirect: 'manual', headers: CRAWLER });
    const [head = ''] = (await response.text()).split('</head>');
    const tags = Array.from(head.matchAll(/<(html|link)\s[^>]*>/g), ([tag]) => attributesOf(tag));
    const answer: Answer = { status: response.status, lang: tags[0]?.lang, alternates: new Map() };
    for (const { rel, href, hreflang } of tags) {
      const address = href && URL.canParse(href, url) && this.here(new URL(href, url).href);
      if (address && rel === 'canonical') answer.canonical = address;
      if (address && rel === 'alternate' && hreflang) answer.alternates.set(hreflang, address);
    }
    return answer;
  }
}
