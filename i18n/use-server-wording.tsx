import { ServerInsertedHTMLContext } from 'next/navigation';
import { use, useEffect, useId, useState } from 'react';
import type { Wording } from './formats';

type Said = Record<string, string>;
type Insert = React.ContextType<typeof ServerInsertedHTMLContext>;

/** On the server: notes each formatted text in the HTML, beside the component's id. */
function record(id: string, insert: Insert): Wording {
  let unsent: Said | undefined;
  let registered = false;
  const flush = () => {
    const said = unsent;
    unsent = undefined;
    return said && <script type="application/json" data-of={id} data-said={JSON.stringify(said)} />;
  };
  return (call, make) => {
    // Only once something is formatted: inserted HTML costs the server an extra render.
    if (!registered) insert?.(flush);
    registered = true;
    return ((unsent ??= {})[JSON.stringify(call)] ??= make());
  };
}

function createWording(id: string, insert: Insert): { say: Wording; forget?: () => void } {
  if (typeof window === 'undefined') return { say: record(id, insert) };
  let said: Said | undefined;
  const notes = () => document.querySelectorAll<HTMLElement>(`[data-of="${id}"]`);
  return {
    say(call, make) {
      said ??= Object.assign({}, ...Array.from(notes(), (note) => JSON.parse(note.dataset.said!)));
      return said![JSON.stringify(call)] ?? make();
    },
    forget: () => (said = {}),
  };
}

/**
 * Node and a browser word dates and numbers differently, and their clocks differ. So a component's
 * first render in the browser repeats what the server said, and hydration finds no mismatch.
 */
export function useServerWording(): Wording {
  const id = useId();
  const insert = use(ServerInsertedHTMLContext);
  const [{ say, forget }] = useState(() => createWording(id, insert));
  useEffect(() => void forget?.(), [forget]);
  return say;
}
