import { z } from 'zod';
import type { Config } from '../../i18n/runtime/site/settings';
import { configFaults } from './faults';

/** What the matcher in proxy.ts can see: language, optional script, optional region. */
export const LOCALE_TAG = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/;

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

const tag = z.string().regex(LOCALE_TAG, 'expected a language tag such as sv, pt-BR or zh-Hant');

const locale = z.strictObject({
  name: z.string().min(1).describe("The language's name in that language."),
  dir: z.enum(['ltr', 'rtl']).describe('Its writing direction.'),
  fallback: tag.optional().describe("The language to try next, before the site's fallback."),
  origin: z
    .string()
    .refine(
      (text) => /^https?:/.test(text) && URL.canParse(text) && new URL(text).origin === text,
      'expected an origin such as https://example.de, in lower case and with no path',
    )
    .optional()
    .describe("The language's own domain. Its URLs there have no prefix."),
  keepsPrefix: z
    .boolean()
    .optional()
    .describe('Keeps the prefix on that domain, which other languages can then share.'),
  prefix: z
    .string()
    .regex(
      /^[a-z\d]+(-[a-z\d]+)*$/,
      'expected one segment in lower case, such as de, with no slash',
    )
    .optional()
    .describe("The language's name in addresses. Default: its tag."),
  tone: z
    .string()
    .optional()
    .describe('How `translate` should word this language, such as "Informal: du".'),
});

const pattern = z
  .string()
  .regex(
    /^(?=.)(\/([^[\]/?#%*\s\\]+|\[[\w-]+\]))*(\/\[\.{3}[\w-]+\]|\/\[\[\.{3}[\w-]+\]\])?$/,
    'expected a path such as /shop/[id] or /docs/[...rest], not encoded',
  );

const httpSource = z.strictObject({
  type: z.literal('http').describe('The kind of live source.'),
  url: z
    .string()
    .regex(
      /^https?:\/\/(?=.*\{\{lng\}\})(?=.*\{\{ns\}\})/,
      'expected an http(s) URL with {{lng}} and {{ns}} in it',
    )
    .describe('Where a catalog is, with `{{lng}}` and `{{ns}}` to fill in.'),
  refreshSeconds: z.number().positive().optional().describe('Time between fetches. Default: 60.'),
  timeoutSeconds: z.number().positive().optional().describe('Time for one fetch. Default: 5.'),
  headersFromEnv: z
    .record(
      z.string(),
      z
        .string()
        .regex(
          /^[A-Z_][A-Z\d_]*$/,
          'expected the name of an environment variable, and not its value',
        ),
    )
    .optional()
    .describe('Request headers, each with the environment variable that holds its value.'),
});

const styles = z.record(z.string(), z.record(z.string(), z.unknown())).optional();

export const configSchema = z
  .strictObject({
    $schema: z.string().optional(),
    locales: z
      .record(tag, locale)
      .describe("The site's languages by tag, in the switcher's order."),
    fallback: tag.describe(
      'The language for a visitor who reads none of them, and for missing text.',
    ),
    source: tag
      .optional()
      .describe('The source language: the one that texts are written in. Default: the fallback.'),
    cookie: z
      .strictObject({
        name: z
          .string()
          .regex(/^[\w-]+$/, 'expected letters, digits, _ and -')
          .describe("The cookie's name."),
        domain: z
          .string()
          .regex(/^[a-z\d.-]+$/i, 'expected a host name such as example.com')
          .optional()
          .describe('Shares the choice with subdomains. Default: this host only.'),
        maxAge: z.int().positive().describe('How long a choice holds, in seconds.'),
      })
      .describe("The cookie that holds a visitor's choice."),
    timeZone: z
      .string()
      .refine(isTimeZone, 'expected an IANA time zone such as UTC or Europe/Stockholm')
      .describe('The zone that dates are shown in, on the server and in the browser.'),
    currency: z
      .string()
      .regex(/^[A-Z]{3}$/, 'expected an ISO 4217 code such as EUR')
      .optional()
      .describe('The currency of a price that names none. Without it, such a price is an error.'),
    languageUrls: z.boolean().describe('Whether every page also answers at `/<locale>/…`.'),
    cleanUrls: z
      .enum(['visitor', 'redirect', 'default', 'prebuilt'])
      .optional()
      .describe(
        "What `/about` is: rendered in the visitor's language, a redirect to their language URL, the fallback language's own address, or their one of the prerendered pages. Default: `visitor`, which in the prerendered layout means `redirect`.",
      ),
    localeDetection: z
      .boolean()
      .optional()
      .describe(
        'With `false`, a clean URL means the fallback language for everyone. For `"redirect"` and `"default"`.',
      ),
    paths: z
      .record(pattern, z.record(tag, pattern))
      .optional()
      .describe('Translated paths, by route and then by locale.'),
    publicPaths: z
      .array(
        z
          .string()
          .regex(/^\/([^?#*]*[^?#*/])?(\/\*)?$/, 'expected a path such as /about or /blog/*'),
      )
      .describe('Pages that are the same for every visitor. `/blog/*` covers all below `/blog`.'),
    publicCache: z
      .strictObject({
        maxAge: z.int().nonnegative().describe('Seconds that a copy is fresh (`s-maxage`).'),
        staleWhileRevalidate: z
          .int()
          .nonnegative()
          .describe('Seconds that it may serve after that.'),
      })
      .describe("How long a shared cache keeps a public page's language URL."),
    defaultNamespace: z
      .string()
      .optional()
      .describe('The namespace of a call that names none. Default: `common`.'),
    looseTypes: z
      .boolean()
      .optional()
      .describe(
        'Makes keys and locales plain strings to the type checker. `check` still reads keys.',
      ),
    icu: z.array(z.string()).optional().describe('Namespaces written in ICU MessageFormat.'),
    icuStyles: z
      .strictObject({
        number: styles.describe('`Intl.NumberFormat` options by name, for `{n, number, name}`.'),
        date: styles.describe('`Intl.DateTimeFormat` options by name, for `{d, date, name}`.'),
        time: styles.describe('The same, for `{d, time, name}`.'),
      })
      .optional()
      .describe("The site's own named styles in ICU messages."),
    serverOnly: z
      .array(z.string().regex(/^(?!error$)/, 'expected a namespace that no error page needs'))
      .optional()
      .describe('Namespaces that never leave the server.'),
    publicCatalogs: z
      .array(z.string())
      .optional()
      .describe('Namespaces that `/api/locales` serves in full, to any origin.'),
    sources: z
      .array(z.discriminatedUnion('type', [httpSource]))
      .describe('Live translations, laid over the bundled files. A later one wins.'),
    messages: z
      .string()
      .regex(
        /^(?![/\\]|.*\.\.\/)[^{}]*(\{\{lng\}\}[^{}]*|\/\{\{lng\}\}\/\{\{ns\}\})\.json$/,
        "expected a path from the site's root such as messages/{{lng}}.json or locales/{{lng}}/{{ns}}.json",
      )
      .optional()
      .describe(
        'Where an app that has moved in has its catalogs. One file for each language is the namespace `messages`. With `{{ns}}`, all namespaces are there.',
      ),
    documents: z
      .array(
        z
          .string()
          .regex(
            /^(?![/\\]|.*\.\.\/|.*[:\\]|(.*\{\{lng\}\}){2}).*\{\{lng\}\}.+/,
            "expected a pattern from the site's root with one {{lng}}, such as content/{{lng}}/**/*.mdx",
          ),
      )
      .optional()
      .describe('Markdown and MDX files that the commands translate.'),
    glossary: z
      .string()
      .optional()
      .describe("Terms for machine translation: a file, from the config's folder."),
  })
  .superRefine((config, context) => {
    for (const [path, input, message] of configFaults(config))
      context.addIssue({ code: 'custom', path, input, message });
  }) satisfies z.ZodType<Config>;

export type { Config };
