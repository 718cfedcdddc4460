import { getRevision, getView } from '../review/request';
import { InspectorPanel } from './panel';

/** Answers "which key is this?". Only `dev` and review builds hold it. */
export async function Inspector() {
  const version = `${process.env.I18N_SITE_VERSION}+${process.env.I18N_REVISION}`;
  return <InspectorPanel view={await getView()} version={version} revision={await getRevision()} />;
}
