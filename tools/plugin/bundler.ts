import path from 'node:path';
import type { NextConfig } from 'next';
import { relativeImport } from '../files/paths';
import { editsFile } from './generate';
import { BROWSER_CONFIG, generatedFolder, linksOf } from './links';
import type { NextFeatures } from './next-version';
import { escapeRegExp } from './rule-syntax';
import type { Site } from './site';

type Turbopack = NonNullable<NextConfig['turbopack']>;
type Rules = NonNullable<Turbopack['rules']>;

const ON_REQUEST = { name: 'dynamic', value: 'force-dynamic', beside: 'generateStaticParams' };

/** The route setting that pages need in order to read the visitor's language, if they need one. */
function routeSetting({ app }: Site, { cacheComponents }: NextConfig, next: NextFeatures) {
  // A page on a clean URL waits for the request's language, so it has no shell to show at once.
  if (cacheComponents)
    return next.hasInstant ? { name: 'instant', value: false, beside: '' } : undefined;
  if (app.prerendered) return;
  // If that function lists nothing, Next takes the page for a static one without rendering it. The
  // first visit would then fail, since it reads the language.
  return ON_REQUEST;
}

/** Fits the files that have the names of these. */
const namesOf = (files: string[]) =>
  new RegExp(
    `(^|/)(${[...new Set(files.map((file) => escapeRegExp(path.basename(file))))].join('|')})$`,
  );

/** Has each page send its messages, and gives each module just the parts of the hook that it uses. */
function messageRules(site: Site, planned?: string[]): Rules {
  if (planned?.length === 0) return {};
  // The loader goes by the plan. This only spares it the files that cannot be in that.
  const mayBePlanned = planned ? namesOf(planned) : /(^|\/)(page|layout|default)\.\w+$/;
  const options = { plan: path.resolve(editsFile(site)) };
  return {
    '*.{tsx,ts,jsx,js,mjs}': {
      condition: {
        all: [
          { not: 'foreign' },
          { not: { path: /(^|\/)(auto-generated|i18n\/runtime|node_modules)\// } },
          { path: mayBePlanned },
        ],
      },
      loaders: [{ loader: path.join(site.loaders, 'apply-edits.cjs'), options }],
    },
  };
}

function rulesFor(site: Site, config: NextConfig, next: NextFeatures, planned?: string[]): Rules {
  const { loaders } = site;
  const rules: Rules = {
    ...messageRules(site, planned),
    '**/node_modules/react-i18next/dist/es/{useTranslation,useSSR,Trans,TransWithoutContext,IcuTrans}.js':
      {
        loaders: [path.join(loaders, 'bring-instance.cjs')],
      },
  };
  // Next gives a handler no `locale` from the layout. One that lists only its other parameters would
  // be taken for static without a try, and fail at the first visit, when it reads the language.
  if (site.app.prerendered && !site.isExport && !config.cacheComponents) {
    const options = { ...ON_REQUEST, unlessItNames: site.app.localeParam };
    rules['{route,opengraph-image*,twitter-image*,icon*,apple-icon*}.{ts,tsx,js,jsx}'] = {
      condition: {
        all: [
          { path: new RegExp(String.raw`(^|/)app/\[${site.app.localeParam}\]/`) },
          { content: /generateStaticParams/ },
        ],
      },
      loaders: [{ loader: path.join(loaders, 'add-setting.cjs'), options }],
    };
  }
  const options = routeSetting(site, config, next);
  if (!options) return rules;
  // The loader decides by parsing. `content` only spares it the files that cannot have the export.
  const content = new RegExp(options.beside || 'export');
  rules['{page,layout,global-not-found}.{tsx,jsx,js}'] = {
    condition: { all: [{ not: 'foreign' }, { path: /(^|\/)app\// }, { content }] },
    loaders: [{ loader: path.join(loaders, 'add-setting.cjs'), options }],
  };
  return rules;
}

/** Under one key, both apply. Ours go first, as they are planned for the file as it is written. */
function mergeRules(ours: Rules, own: Rules = {}): Rules {
  const both = Object.keys(ours)
    .filter((key) => key in own)
    .map((key) => [key, [ours[key], own[key]].flat()]);
  return { ...ours, ...own, ...Object.fromEntries(both) };
}

/** `planned` are the files that get edits. In `dev` that list may change, so there is none. */
export function turbopackOptions(
  site: Site,
  config: NextConfig,
  next: NextFeatures,
  planned?: string[],
): Turbopack {
  const fromRoot = (file: string) => relativeImport(path.join(site.root, 'package.json'), file);
  const links = linksOf(site);
  const aliases = {
    ...Object.fromEntries(Object.entries(links).map(([name, file]) => [name, fromRoot(file)])),
    '#site/config': {
      browser: fromRoot(path.join(generatedFolder(site), BROWSER_CONFIG)),
      default: fromRoot(links['#site/config']!),
    },
  };
  return {
    ...config.turbopack,
    resolveAlias: { ...aliases, ...config.turbopack?.resolveAlias },
    rules: mergeRules(rulesFor(site, config, next, planned), config.turbopack?.rules),
  };
}

export function refuseWebpack(): never {
  throw new Error("This site needs Turbopack, Next's default bundler. Leave out --webpack.");
}
