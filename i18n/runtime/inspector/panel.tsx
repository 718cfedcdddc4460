'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useState, type CSSProperties } from 'react';
import { VIEW_COOKIE, type View } from '../review/marks';
import { findTextAction } from './inspect-key';
import { KeyDetails } from './key-details';
import { pick, type Picked } from './pick';

// Inline styles: Tailwind classes would be added to the style sheet of every build.
const floating: CSSProperties = {
  position: 'fixed',
  zIndex: 100,
  maxInlineSize: 'min(26rem, 100vw - 24px)',
  maxBlockSize: '60dvh',
  overflow: 'auto',
  padding: '8px 14px',
  fontSize: 14,
  boxShadow: '0 4px 24px #0004',
};

const CORNERS: CSSProperties[] = [
  { bottom: 12, right: 12 },
  { top: 12, right: 12 },
  { top: 12, left: 12 },
  { bottom: 12, left: 12 },
];

interface Props {
  view?: View;
  version: string;
  /** Changes with each edit of a catalog. */
  revision: string;
}

export function InspectorPanel({ view, version, revision }: Props) {
  const router = useRouter();
  const [element, setElement] = useState<Element>();
  const [picked, setPicked] = useState<Picked[]>();
  const [corner, setCorner] = useState(0);

  function show(next?: View) {
    document.cookie = `${VIEW_COOKIE}=${next ?? ''}; Path=/; SameSite=Lax${next ? '' : '; Max-Age=0'}`;
    setElement(undefined);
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
      setElement(target);
      const marked = pick(target);
      if (marked.length) return setPicked(marked);
      const language = target.closest('[lang]')?.getAttribute('lang') ?? '';
      findTextAction(language, target.textContent.trim()).then(setPicked, () => setPicked([]));
    }
    addEventListener('click', onClick, true);
    return () => removeEventListener('click', onClick, true);
  }, [view]);

  // Once a text has been translated, it comes from another file.
  useEffect(() => {
    if (!element) return;
    const observer = new MutationObserver(() => {
      const now = element.isConnected ? pick(element) : [];
      if (now.length)
        setPicked((before) => (JSON.stringify(before) === JSON.stringify(now) ? before : now));
    });
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    return () => observer.disconnect();
  }, [element]);

  return (
    <>
      {/* Room below the page, so that its end can be scrolled clear of the panel. */}
      <div style={{ blockSize: 68, flex: 'none' }} />
      <aside
        data-inspector
        aria-label="Key inspector"
        lang="en"
        dir="ltr"
        translate="no"
        className="card"
        style={{ ...floating, ...CORNERS[corner] }}
      >
        <div style={{ display: 'flex', flexWrap: 'wrap', columnGap: 16, lineHeight: 2 }}>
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
          <button className="link" onClick={() => setCorner((corner + 1) % CORNERS.length)}>
            Move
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
    </>
  );
}
