import 'server-only';
import type { ComponentType, ReactNode } from 'react';
import { SameLanguage } from '../client/switch/locale-provider';
import { getRendered } from './locale';

/** The plugin puts this around each page. See client/switch/same-language.tsx. */
export function withLanguageCheck<Props extends object>(Page: ComponentType<Props>) {
  return async function WithLanguageCheck(props: Props): Promise<ReactNode> {
    const rendered = await getRendered();
    // A prerendered page in another language has a root layout of its own.
    if (process.env.I18N_PRERENDERED === '1' && rendered.startsWith('/'))
      return <Page {...props} />;
    return (
      <SameLanguage rendered={rendered}>
        <Page {...props} />
      </SameLanguage>
    );
  };
}
