import { useEffect, useId, useState } from 'react';
import type { FormatInterceptor } from '../formats/intl';
import { useHtmlInserter, type InsertHtml } from '../next-internals/inserted-html';

/** Formatted texts, by the call that made each. */
type Texts = Record<string, string>;

/** On the server: notes each formatted text in the HTML, beside the component's id. */
function record(id: string, insert: InsertHtml | null): FormatInterceptor {
  let unsent: Texts | undefined;
  let registered = false;
  const flush = () => {
    const texts = JSON.stringify(unsent);
    unsent = undefined;
    return texts && <script type="application/json" data-of={id} data-texts={texts} />;
  };
  return (call, make) => {
    // Only once something is formatted: inserted HTML costs the server an extra render.
    if (!registered) insert?.(flush);
    registered = true;
    return ((unsent ??= {})[JSON.stringify(call)] ??= make());
  };
}

/** In the browser: repeats those notes, until the component has hydrated. */
function replay(id: string): { intercept: FormatInterceptor; onHydrated?: () => void } {
  let texts: Texts | undefined;
  const notes = () => document.querySelectorAll<HTMLElement>(`[data-of="${id}"]`);
  return {
    intercept(call, make) {
      texts ??= Object.assign(
        {},
        ...Array.from(notes(), (note) => JSON.parse(note.dataset.texts!)),
      );
      return texts![JSON.stringify(call)] ?? make();
    },
    onHydrated: () => (texts = {}),
  };
}

/**
 * Node and a browser word dates and numbers differently, and their clocks differ. So a component's
 * first render in the browser repeats the server's wording, and hydration finds no mismatch.
 */
export function useServerFormatting(): FormatInterceptor {
  const id = useId();
  const insert = useHtmlInserter();
  const [{ intercept, onHydrated }] = useState<ReturnType<typeof replay>>(() =>
    typeof window === 'undefined' ? { intercept: record(id, insert) } : replay(id),
  );
  useEffect(() => void onHydrated?.(), [onHydrated]);
  return intercept;
}
