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
