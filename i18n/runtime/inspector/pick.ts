import { marksIn } from '../review/marks';

export interface Picked {
  /** The language whose file the text came from. */
  language: string;
  ns: string;
  path: string[];
}

function textOf(element: Element): string {
  const ownText = [...element.childNodes].filter(
    (node) =>
      node.nodeType === Node.TEXT_NODE || (node instanceof HTMLElement && 'trans' in node.dataset),
  );
  const attributes = [...element.attributes].map((attribute) => attribute.value);
  return [...ownText.map((node) => node.textContent), ...attributes].join();
}

/** The keys of an element's own text and attributes, or else those of the nearest one around it. */
export function pick(start: Element): Picked[] {
  for (let element: Element | null = start; element; element = element.parentElement) {
    const options = element instanceof HTMLSelectElement ? element.textContent : '';
    const marks = [...new Set(marksIn(textOf(element) + options))];
    if (!marks.length) continue;
    return marks.map((mark) => {
      const [language, ns, ...path] = JSON.parse(mark) as [string, string, ...string[]];
      return { language, ns, path };
    });
  }
  return [];
}
