'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useState, type CSSProperties } from 'react';
import { VIEW_COOKIE, type View } from '../review/marks';
import { KeyDetails } from './key-details';
import { pick, type Picked } from './pick';

// Inline styles: Tailwind classes would be added to the style sheet of every build.
const floating: CSSProperties = {
  position: 'fixed',
  insetBlockEnd: 12,
  insetInlineEnd: 12,
  zIndex: 100,
  maxInlineSize: 'min(26rem, 100vw - 24px)',
  maxBlockSize: '60dvh',
  overflow: 'auto',
  padding: '8px 14px',
  fontSize: 14,
  boxShadow: '0 4px 24px #0004',
};

interface Props {
  view?: View;
  version: string;
  /** Changes with each edit of a catalog. */
  revision: string;
}

export function InspectorPanel({ view, version, revision }: Props) {
  const router = useRouter();
  const [picked, setPicked] = useState<Picked[]>();

  function show(next?: View) {
    document.cookie = `${VIEW_COOKIE}=${next ?? ''}; Path=/; SameSite=Lax${next ? '' : '; Max-Age=0'}`;
    setPicked(undefined);
    router.refresh();
  }

  useEffect(() => {
    if (!view) return;
    function onClick(event: MouseEvent) {
      const target = event.target as Element;
      if (target.closest('[data-inspector]')) return;
      event.preventDefault();
      event.stopPropagation();
      setPicked(pick(target));
    }
    addEventListener('click', onClick, true);
    return () => removeEventListener('click', onClick, true);
  }, [view]);

  return (
    <aside
      data-inspector
      aria-label="Key inspector"
      lang="en"
      dir="ltr"
      translate="no"
      className="card"
      style={floating}
    >
      <div style={{ display: 'flex', gap: 16, lineHeight: 2 }}>
        <button
          className="link"
          aria-pressed={view === 'keys'}
          onClick={() => show(view === 'keys' ? undefined : 'keys')}
        >
          Show keys
        </button>
        <button
          className="link"
          aria-pressed={view === 'text'}
          onClick={() => show(view === 'text' ? undefined : 'text')}
        >
          Pick a text
        </button>
        {view && (
          <button className="link" onClick={() => show()}>
            Close
          </button>
        )}
      </div>
      {view && <p>Click any text to see its key. Build {version}</p>}
      {picked?.length === 0 && <p>That text comes from no catalog.</p>}
      {picked?.map((item) => (
        <KeyDetails key={JSON.stringify(item)} {...item} revision={revision} />
      ))}
    </aside>
  );
}
