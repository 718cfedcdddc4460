// npm runs this before it packs, also for an install from git. It makes the generator one file
// that plain Node runs, and keeps two files that npm leaves out of every package.
import { copyFileSync } from 'node:fs';

// An install without development dependencies is a deployment, and needs no generator.
const esbuild = await import('esbuild').catch(() => process.exit(0));

await esbuild.build({
  entryPoints: ['tools/create/cli.ts'],
  outfile: 'tools/create/dist/create.mjs',
  bundle: true,
  platform: 'node',
  format: 'esm',
  mainFields: ['module', 'main'],
  banner: {
    js: "#!/usr/bin/env node\nimport { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
});
copyFileSync('package-lock.json', 'tools/create/dist/lock.json');
copyFileSync('.gitignore', 'tools/create/dist/gitignore');
