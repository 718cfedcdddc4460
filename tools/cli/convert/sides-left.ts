import fs from 'node:fs';
import path from 'node:path';
import postcss from 'postcss';
import { filesBelow } from '../../files/paths';
import { walk, type Node, type Source } from '../../source/parse';
import { ancestorsOf } from '../../source/scope';
import { keyOf, nameOf, stringOf } from '../../source/values';
import { codeOf } from '../extract/parts';
import { attributeOf, elementsAround, tagOf } from '../extract/readable';
import type { Rewrites } from '../extract/rewrites';
import { mirrorClasses } from './logical-classes';
import type { Outcome } from './outcome';
import { hasProvider, setsOnDocument } from './own-words';
import { dependenciesOf } from './packages';

// What has a side, and only its owner can turn.

const IN_STYLES = 'a style names a side. Use its logical property, such as `margin-inline-start`';
const AN_ARROW = 'an arrow may have to turn. Give it `rtl:rotate-180`';
const SLIDES = 'it moves sideways, the same way in every language. Turn that by `dir`';
const A_CHART = 'a chart or a map does not mirror. Give its container dir="ltr"';
const A_PHONE = 'a phone number would be reordered. Put it in <bdi dir="ltr">';
const SETS_DIR = 'the app sets `dir` itself, over that of the page. Remove that';

const SIDED_PROPERTY = /^(left|right|(margin|padding|border)-?(left|right)\w*)/i;
const CHART = /Chart|Map$/;

/** What tells each kit the direction: an element and its prop, and how the manual calls it. */
const KITS: Record<string, [tag: string, prop: string, cure: string]> = {
  '@mantine/core': [
    'DirectionProvider',
    'initialDirection',
    '<DirectionProvider initialDirection>',
  ],
  '@mui/material': ['ThemeProvider', 'theme', "its theme's `direction`, and its RTL plugin"],
  antd: ['ConfigProvider', 'direction', '<ConfigProvider direction>'],
};

const isLeftToRight = (node: Node) =>
  elementsAround(node).some((it) => stringOf(attributeOf(it, 'dir')?.value) === 'ltr');

export const keepsDirection = (node: Node): boolean =>
  isLeftToRight(node) ||
  elementsAround(node).some((it) => /^(pre|code|kbd)$/.test(tagOf(it)) || CHART.test(tagOf(it)));

export function stringsIn(root: Node): string {
  const strings: string[] = [];
  walk(root, (it) => {
    if (it.type === 'TemplateElement') strings.push(it.value.raw);
    if (it.type === 'Literal') strings.push(String(it.value));
  });
  return strings.join(' ');
}

function whyInProp(property: Extract<Node, { type: 'Property' }>): string | undefined {
  const holder = ancestorsOf(property)[2];
  const [prop, key] = [holder?.type === 'JSXAttribute' && nameOf(holder.name), keyOf(property)];
  if (prop === 'style' && SIDED_PROPERTY.test(key ?? '')) return IN_STYLES;
  if (prop === 'style' && stringsIn(property).includes('translateX')) return SLIDES;
  if (/^(initial|exit)$/.test(prop || '') && key === 'x') return SLIDES;
}

function whySided({ code }: Rewrites, source: Source, node: Node): string | undefined {
  if (setsOnDocument(node, 'dir')) return SETS_DIR;
  if (node.type === 'Property') return whyInProp(node);
  if (node.type === 'JSXText' && !keepsDirection(node)) {
    if (/[←→⟵⟶]|&[lr]arr;/.test(node.value)) return AN_ARROW;
    if (/^\s*[+(]\d[\d ().-]{7,}\s*$/.test(node.value)) return A_PHONE;
  }
  if (node.type !== 'JSXElement') return;
  const tag = tagOf(node);
  if (/(Arrow|Chevron|Caret)s?(Left|Right)/.test(tag) && !stringsIn(node).includes('rtl:'))
    return AN_ARROW;
  // An icon of a chart takes no data.
  const isDrawn = ['data', 'series', 'options', 'center', 'map'].some((it) =>
    attributeOf(node, it),
  );
  const isOwn = code.functionOf(source, node.openingElement.name);
  if (CHART.test(tag) && isDrawn && !isOwn && !isLeftToRight(node)) return A_CHART;
}

export function listSides(rewrites: Rewrites, source: Source): Outcome['skipped'] {
  const places: Outcome['skipped'] = [];
  walk(source.program, (node) => {
    const reason = whySided(rewrites, source, node);
    if (!reason) return;
    const text = node.type === 'JSXElement' ? tagOf(node) : (keyOf(node) ?? codeOf(source, node));
    places.push({ ...rewrites.found(source, node.start, text.trim()), reason });
  });
  return places;
}

export function listKits(rewrites: Rewrites): Outcome['skipped'] {
  const dependencies = dependenciesOf(rewrites.code.root);
  return Object.entries(KITS).flatMap(([name, [tag, prop, cure]]) => {
    const isTold = hasProvider(rewrites, tag, prop);
    if (!(name in dependencies) || isTold) return [];
    const reason = `${name} has a direction of its own. Give it \`dirOf(useLocale())\`, by ${cure}`;
    return { file: 'package.json', line: 1, text: name, reason };
  });
}

export function listStyleSheets(rewrites: Rewrites, tailwind: number): Outcome['skipped'] {
  const { root } = rewrites.code;
  const places: Outcome['skipped'] = [];
  const skip = (name: string) => /^(\.|node_modules$|public$|out$|dist$)/.test(name);
  const names = filesBelow(root, { skip, followLinks: false }).filter((it) => it.endsWith('.css'));
  for (const file of names.map((name) => path.join(root, name))) {
    const source = { file, text: fs.readFileSync(file, 'utf8') };
    const list = (node: postcss.Node, text: string, reason: string) =>
      void places.push({ ...rewrites.found(source, node.source!.start!.offset, text), reason });
    const sheet = postcss.parse(source.text, { from: file });
    sheet.walkDecls(SIDED_PROPERTY, (it) => list(it, it.prop, IN_STYLES));
    if (tailwind < 3.3) continue;
    sheet.walkAtRules('apply', (rule) => {
      if (mirrorClasses(rule.params, { all: rule.params, tailwind }).text === rule.params) return;
      // Its selector may be a library's, which lays itself out from the left.
      const reason =
        'a style sheet applies a class with a side. Use `ms-`, `pe-` and the like, if it should mirror';
      list(rule, rule.params, reason);
    });
  }
  return places;
}
