import 'server-only';
import type { ReactNode } from 'react';
import { CatalogsProvider } from '../client/contexts';
import { getLocale } from './locale';
import { manifestPath } from '../site/urls';
import { getLocaleState } from './locale-state';
import { partsFor } from './parts';
import { isNamespace } from '../messages/files';
import { LocaleProvider as InBrowser, type ProviderProps } from '../client/switch/locale-provider';

const FOR_ERRORS = { error: {} };

/** `LocaleProvider` in a server component. A layout that gives it props sees to the rest itself. */
export async function LocaleProvider(props: ProviderProps): Promise<ReactNode> {
  if (props.locale) return <InBrowser {...props} />;

  const state = await getLocaleState();
  // An error page must have its text at hand, since the error may be that the server is gone.
  const page = isNamespace('error') ? (
    <CatalogsProvider catalogs={await partsFor(state.locale, FOR_ERRORS)}>
      {props.children}
    </CatalogsProvider>
  ) : (
    props.children
  );
  return (
    <>
      {await ManifestLink()}
      <InBrowser {...state}>{page}</InBrowser>
    </>
  );
}

/** Links app/manifest.ts in the page's language, if the site has that file. */
async function ManifestLink(): Promise<ReactNode> {
  if (process.env.I18N_MANIFEST === '1') {
    const { FirstManifest } = await import('../client/first-manifest');
    return <FirstManifest href={manifestPath(await getLocale())} />;
  }
}
