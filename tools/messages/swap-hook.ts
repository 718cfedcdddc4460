import { createHash } from 'node:crypto';
import { pathFrom } from '../files/paths';
import type { Edits } from '../source/edits';
import { removeImports } from '../source/imports';
import type { Analysis, ModuleNeeds, Wanted } from './analyse';

// Gives a module the lightest hook that can show its messages, and an id. By that id the hook sees
// whether the page has sent them. If not, it loads the whole namespace before it renders.

/** A selector that a star covers adds nothing. */
export function toLists(wanted: Wanted): Record<string, string[]> {
  const entries = [...wanted].map(([ns, selectors]) => [
    ns,
    selectors.has('*') ? ['*'] : [...selectors].sort(),
  ]);
  return Object.fromEntries(entries);
}

/** Nothing for a module that keeps the hook as it is written, which takes only whole namespaces. */
export function moduleIdOf(file: string, { modules, root }: Analysis): string | undefined {
  const needs = modules.get(file);
  if (!needs?.uses.length || !needs.uses.every((use) => use.namespaces)) return;
  if (!needs.imported.size && !needs.wrappers.size) return;
  const described = JSON.stringify([pathFrom(root, file), toLists(needs.wanted)]);
  return createHash('sha256').update(described).digest('base64url').slice(0, 7);
}

/** As client/hooks/by-need.ts names them. */
export function kindOfHook({ whyFull, needsTrans, needsFormats }: ModuleNeeds) {
  if (whyFull) return 'I18next';
  return needsTrans ? 'Rich' : needsFormats ? 'Formats' : 'Plain';
}

/** Takes our hook out of the module's imports, and gives the code that replaces it. */
export function swapHook(edits: Edits, needs: ModuleNeeds, id: string, from: string): string {
  const { imported, wrappers } = needs;
  removeImports(edits, (local) => imported.has(local) || wrappers.has(local));

  const kind = kindOfHook(needs);
  const names = new Set<string>();
  function localFor(name: string): string {
    names.add(`${name} as ${name}$`);
    return `${name}$`;
  }
  const callHook = (ns: string, options: string) =>
    `${localFor(`use${kind}`)}(${ns}, { ...${options}, moduleId: "${id}" })`;

  const functions = [...imported].map(([local, name]) =>
    name === 'Message' && (kind === 'Rich' || kind === 'I18next')
      ? `function ${local}(props) { return createElement$(${localFor(`Message${kind}`)}, { ...props, moduleId: "${id}" }); }`
      : `function ${local}(ns, options) { return ${callHook('ns', 'options')}; }`,
  );
  for (const [local, { ns, options = {}, givesOnlyT }] of wrappers) {
    const call = callHook(JSON.stringify(ns) ?? 'undefined', JSON.stringify(options));
    functions.push(`function ${local}() { return ${call}${givesOnlyT ? '.t' : ''}; }`);
  }
  // Not JSX, which a .ts file cannot hold.
  if ([...imported.values()].includes('Message'))
    functions.push("import { createElement as createElement$ } from 'react';");
  return [`import { ${[...names].join(', ')} } from ${from};`, ...functions].join('\n');
}
