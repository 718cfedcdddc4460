import { cloneElement, createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { restore } from './escape';

// A tag has no attributes, so a translation can never set an `href` or a handler.
const ELEMENT = /<(\w+)>(.*?)<\/\1>|<(\w+) ?\/>/gs;
const BUILT_IN = /^(b|i|em|strong|code)$/;

function toNodes(message: string, components: Record<string, ReactElement>): ReactNode[] {
  const nodes: ReactNode[] = [];
  let end = 0;
  for (const { 0: whole, 1: paired, 2: inner, 3: single, index } of message.matchAll(ELEMENT)) {
    const name = paired ?? single!;
    const builtIn = (single ? name === 'br' : BUILT_IN.test(name)) ? name : Fragment;
    const element = Object.hasOwn(components, name) ? components[name]! : createElement(builtIn);
    nodes.push(restore(message.slice(end, index)));
    nodes.push(cloneElement(element, {}, ...(inner ? toNodes(inner, components) : [])));
    end = index + whole.length;
  }
  return [...nodes, restore(message.slice(end))];
}

/** Turns a message's tags into elements. A tag with no element leaves just its text. */
export function richText(
  message: string,
  components: Record<string, ReactElement> = {},
): ReactNode {
  return createElement(Fragment, null, ...toNodes(message, components));
}
