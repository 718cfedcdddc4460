import fs from 'node:fs';

/** The names that may follow the comma in `{{value, name}}`. */
export const knownFormats = new Set(
  `number currency datetime relativetime list
  percent compact unit date time dateRange relativeTime language region isolate`.split(/\s+/),
);

/** Adds a site's own: whatever its formats.ts could be giving a name to. */
export function learnFormats(file: string): void {
  if (!fs.existsSync(file)) return;
  const code = fs.readFileSync(file, 'utf8');
  for (const [, name] of code.matchAll(/^\s+(\w+)\s*[:,(]/gm)) knownFormats.add(name!);
}
