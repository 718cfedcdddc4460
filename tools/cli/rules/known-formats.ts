import path from 'node:path';
import { Graph } from '../../source/graph';
import { walk } from '../../source/parse';
import { keyOf } from '../../source/values';

/** The names that may follow the comma in `{{value, name}}`. */
export const knownFormats = new Set(
  `number currency datetime relativetime list
  percent compact unit date time dateRange relativeTime language region isolate`.split(/\s+/),
);

/** Those that the site defines, or defines anew. */
export const ownFormats = new Set<string>();

/** Adds a site's own: whatever its formats.ts could be giving a name to. */
export function learnFormats(file: string): void {
  // The build says what is wrong with a file that cannot be parsed.
  const source = new Graph().moduleOf(path.resolve(file))?.source;
  if (!source) return;
  walk(source.program, (node) => {
    const name = node.type === 'Property' && keyOf(node);
    if (name) for (const names of [knownFormats, ownFormats]) names.add(name);
  });
}
