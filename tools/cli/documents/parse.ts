import type { Nodes, Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { mathFromMarkdown } from 'mdast-util-math';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { frontmatter } from 'micromark-extension-frontmatter';
import { gfm } from 'micromark-extension-gfm';
import { math } from 'micromark-extension-math';
import { mdxjs } from 'micromark-extension-mdxjs';
import type { Span } from './types';

export const spanOf = ({ position }: Pick<Nodes, 'position'>): Span => ({
  start: position!.start.offset!,
  end: position!.end.offset!,
});

/** Calls back with each node and those around it, until that gives `false`. */
export function visit(
  node: Nodes,
  enter: (node: Nodes, above: Nodes[]) => false | void,
  above: Nodes[] = [],
) {
  if (enter(node, above) === false || !('children' in node)) return;
  above.push(node);
  for (const child of node.children) visit(child, enter, above);
  above.pop();
}

const SYNTAX = { mdx: mdxjs(), gfm: gfm(), frontmatter: frontmatter(['yaml', 'toml']) };
const NODES = [
  frontmatterFromMarkdown(['yaml', 'toml']),
  // Its transform finds more addresses in plain text, and gives their nodes no position.
  gfmFromMarkdown().map((it) => ({ ...it, transforms: undefined })),
  mathFromMarkdown(),
  mdxFromMarkdown(),
];
/** GitHub's extensions look at every word, so a file with none of their signs is spared them. */
const MAY_NEED_GFM = /[|~@]|\[[\^ xX]|www\.|(?<!\]\()https?:/i;

function parseWith(text: string, isMdx: boolean, singleDollarTextMath: boolean): Root {
  const extensions = [SYNTAX.frontmatter, math({ singleDollarTextMath })];
  if (MAY_NEED_GFM.test(text)) extensions.push(SYNTAX.gfm);
  if (isMdx) extensions.push(SYNTAX.mdx);
  return fromMarkdown(text, { extensions, mdastExtensions: NODES });
}

export function parseMarkdown(text: string, isMdx: boolean): Root {
  const tree = parseWith(text, isMdx, true);
  let hasPrices = false;
  // `$5 or $10` is no formula.
  visit(tree, (node) => {
    if (node.type !== 'inlineMath') return;
    const { start, end } = spanOf(node);
    hasPrices ||= /\d\d/.test(text[start + 1]! + text[end]);
  });
  return hasPrices ? parseWith(text, isMdx, false) : tree;
}
