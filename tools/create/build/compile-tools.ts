import fs from 'node:fs';
import { build, type BuildOptions, type Metafile } from 'esbuild';
import { readText, type Files } from '../../files/tree';

/** A library that is written for CommonJS calls `require`, which an ES module lacks. */
const WITH_REQUIRE =
  "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);";
export const AS_PROGRAM = `#!/usr/bin/env node\n${WITH_REQUIRE}`;

const ENTRIES: Record<string, BuildOptions> = {
  'i18n.js': { entryPoints: ['tools/cli/cli.ts'], banner: { js: AS_PROGRAM } },
  // Next loads next.config.ts with `require`.
  'next-plugin.cjs': { entryPoints: ['tools/next-plugin.ts'], format: 'cjs', banner: {} },
  'vitest.js': { entryPoints: ['tools/vitest-plugin.ts'] },
  'jest.js': { entryPoints: ['tools/jest-preset.ts'] },
  'testing.js': { entryPoints: ['tools/testing/index.ts'] },
  'setup-site.js': { entryPoints: ['tools/testing/setup-site.ts'] },
};

/** The licences of the libraries that these bundles hold. */
export function licencesOf(bundles: Metafile[]): string {
  const inputs = bundles.flatMap((it) => Object.keys(it.inputs));
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = file
      ? readText(`${folder}/${file}`)
      : JSON.parse(readText(`${folder}/package.json`)).license;
    return `${folder.split('node_modules/').at(-1)}\n\n${text}`;
  });
  return notices.join('\n\n----\n\n');
}

/**
 * Each tool as one file. It holds the libraries that only it needs, such as the readers of translators'
 * files, so that no deployment installs those. `external` are the packages that it may import.
 */
export async function compileTools(
  external: string[],
): Promise<{ files: Files; bundles: Metafile[] }> {
  const files: Files = {};
  const bundles: Metafile[] = [];
  for (const [name, options] of Object.entries(ENTRIES)) {
    const { outputFiles, metafile } = await build({
      bundle: true,
      external,
      platform: 'node',
      format: 'esm',
      banner: { js: WITH_REQUIRE },
      ...options,
      metafile: true,
      write: false,
    });
    files[name] = outputFiles[0]!.text;
    bundles.push(metafile);
  }
  return { files, bundles };
}
