import { getView } from '@/i18n/review/request';
import { version } from '@/package.json';
import { InspectorPanel } from './panel';

/** Answers "which key is this?". Only `dev` and review builds hold it. */
export async function Inspector() {
  return (
    <InspectorPanel view={await getView()} version={`${version}+${process.env.I18N_REVISION}`} />
  );
}
