// Under app/[locale]/, a switch is a navigation that makes the whole tree anew. These two mend what
// that would cost the visitor.

/** How long Next may take to start a request, after it has been told to navigate. */
const START_MS = 10;

/**
 * Navigates, and waits until the page at `url` has come in full. A transition that waits for this
 * keeps the old page up, where React would show each new `Suspense` boundary's fallback.
 */
export async function untilLoaded(url: string, navigate: () => void): Promise<void> {
  const { pathname } = new URL(url);
  const bodies: Promise<unknown>[] = [];
  const realFetch = window.fetch;
  window.fetch = (input, init) => {
    const response = realFetch(input, init);
    const isForPage = input instanceof URL && input.pathname === pathname;
    if (isForPage) bodies.push(response.then((it) => it.clone().arrayBuffer()));
    return response;
  };
  navigate();
  await new Promise((resolve) => setTimeout(resolve, START_MS));
  window.fetch = realFetch;
  await Promise.allSettled(bodies);
}

/**
 * With Cache Components, Next keeps the old language's tree in the page, hidden. A skip link or a
 * label would find its ids first, so they are put aside until that tree shows again.
 */
export function parkHiddenIds(): void {
  for (const element of document.querySelectorAll<HTMLElement>('[id], [data-parked-id]')) {
    const isHidden = element.closest('body > [style*="display: none !important"]');
    const id = element.dataset.parkedId ?? element.id;
    element.removeAttribute(isHidden ? 'id' : 'data-parked-id');
    element.setAttribute(isHidden ? 'data-parked-id' : 'id', id);
  }
}
