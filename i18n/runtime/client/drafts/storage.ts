import type { Entry } from './entries';
import { STORAGE_KEY } from './seen';

// Drafts outlast a page load in `sessionStorage`, which belongs to one tab.

/** What the visitor has entered in one form, or in one field outside any. */
export interface Draft {
  page: string;
  form: string;
  shapes: number[];
  /** The language of the page when it was last seen. */
  language: string;
  entries: Entry[];
  /** A field with no button to send it may act at once, as a filter does. Back must not repeat that. */
  hasButton: boolean;
  isSent?: boolean;
  /** Whether a switch took its form away. All of it then comes back, sent or not. */
  isInSwitch?: boolean;
  /** `useForm`'s errors. */
  errors?: object;
}

export interface Stored {
  /** The page that the tab showed last. */
  page?: string;
  drafts: Draft[];
}

const MOST_DRAFTS = 20;

export const isUnsent = ({ hasButton, isSent }: Draft): boolean => hasButton && !isSent;

export function readStored(): Stored {
  try {
    return { drafts: [], ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') };
  } catch {
    return { drafts: [] };
  }
}

export function store({ page, drafts }: Stored): void {
  const storable = drafts
    .filter((draft) => draft.isInSwitch || isUnsent(draft))
    .map((draft) => ({
      ...draft,
      entries: draft.entries.filter(({ mayBeStored }) => mayBeStored),
      errors: draft.isInSwitch ? draft.errors : undefined,
    }))
    .filter(({ entries, errors }) => entries.length || errors)
    .slice(-MOST_DRAFTS);
  try {
    // First, so that no older text stays behind if the storage is full.
    sessionStorage.removeItem(STORAGE_KEY);
    if (storable.length)
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ page, drafts: storable }));
  } catch {
    // The browser blocks storage, or it is full. The drafts in memory still outlast a switch.
  }
}
