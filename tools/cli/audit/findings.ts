import fs from 'node:fs';
import path from 'node:path';
import type { Fault } from '../../browse/faults';
import { readJson } from '../../config/read';
import type { Project } from '../store/project';

export interface Finding extends Fault {
  locale: string;
  url: string;
}

/** Git ignores it. */
export const reportFolder = ({ dir }: Project): string => path.join(dir, '../audit.generated');
export const findingsFile = (project: Project): string =>
  path.join(reportFolder(project), 'findings.json');

/** What `accept` records. Words are accepted wherever they stand, and the rest on its page. */
export const acceptedId = ({ rule, locale, text, url, message }: Finding): string =>
  `audit ${rule} ${locale}/${text ?? `${new URL(url).pathname} ${message}`}`;

export function lastFindings(project: Project): Finding[] {
  if (!fs.existsSync(findingsFile(project)))
    throw new Error('There is no report. Run "audit" first.');
  return (readJson(findingsFile(project)) as { findings: Finding[] }).findings;
}
