import type { Found } from '../extract/rewrites';

/** What one of the rewrites has done, and what it has left. */
export interface Outcome {
  changed: Found[];
  /** `reason` ends with the cure. */
  skipped: (Found & { reason: string })[];
  /** Whole files that are new, or are no modules. */
  files?: Map<string, string>;
}
