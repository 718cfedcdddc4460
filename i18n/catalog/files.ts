import { SOURCE_LOCALE } from '../settings';
import { tidy, type Messages } from './messages';

// Imported as text, because the bundler's JSON parser refuses a byte-order mark.
type Imports = Record<string, () => Promise<string>>;

/** A folder named `pt-br` or `pt_BR` is pt-BR. */
const folderId = (name: string) => name.toLowerCase().replaceAll('_', '-');

/** In `dev` and in tests: each file by itself, so that an edit shows at once. */
function fromFolders(imports: Imports) {
  const files = new Map<string, Imports[string]>();
  for (const [path, load] of Object.entries(imports)) {
    const [folder, name] = path.slice(0, -'.json'.length).split('/').slice(-2);
    files.set(`${folderId(folder!)}/${name}`, load);
  }
  const prefix = `${folderId(SOURCE_LOCALE)}/`;
  return {
    names: [...files.keys()].flatMap((id) =>
      id.startsWith(prefix) ? id.slice(prefix.length) : [],
    ),
    async read(language: string, ns: string): Promise<unknown> {
      const text = (await files.get(`${folderId(language)}/${ns}`)?.()) ?? '{}';
      try {
        return JSON.parse(text.replace(/^\uFEFF/, ''));
      } catch (error) {
        throw new Error(`i18n/locales/${language}/${ns}.json  ${(error as Error).message}`);
      }
    },
  };
}

/** In a build: the one file for each language that the plugin makes. A module costs build time. */
function fromBundles() {
  return {
    names: JSON.parse(process.env.I18N_NAMESPACES!) as string[],
    async read(language: string, ns: string): Promise<unknown> {
      // A plain `import()`, which the bundler of every host can follow.
      const bundle = await import(`../locales.generated/${folderId(language)}.json`);
      return bundle.default[ns];
    },
  };
}

const files =
  process.env.NODE_ENV === 'production'
    ? fromBundles()
    : fromFolders(
        import.meta.glob<string>('../locales/*/*.json', { query: '?raw', import: 'default' }),
      );

export const namespaces: string[] = files.names;
export const isNamespace = (ns: string): boolean => namespaces.includes(ns);

export async function readMessages(language: string, ns: string): Promise<Messages> {
  if (!isNamespace(ns)) {
    throw new Error(
      `There is no namespace "${ns}". Create i18n/locales/${SOURCE_LOCALE}/${ns}.json.`,
    );
  }
  return tidy(await files.read(language, ns));
}
