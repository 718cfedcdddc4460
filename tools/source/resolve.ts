import fs from 'node:fs';
import path from 'node:path';
import { ResolverFactory } from 'oxc-resolver';

/** The file that an import names, from the file that has it. */
export type Resolve = (from: string, specifier: string) => string | undefined;

/** Follows `paths` in tsconfig.json or jsconfig.json, and links into a workspace. It keeps a cache. */
export function createResolver(): Resolve {
  const options = {
    extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.cjs', '.mdx', '.json'],
    extensionAlias: {
      '.js': ['.ts', '.tsx', '.js'],
      '.jsx': ['.tsx', '.jsx'],
      '.mjs': ['.mts', '.mjs'],
    },
    conditionNames: ['import', 'module', 'browser', 'default', 'require'],
    mainFields: ['module', 'main'],
  };
  const plain = new ResolverFactory(options);
  const byFolder = new Map<string, ResolverFactory>();

  function resolverIn(folder: string): ResolverFactory {
    if (!byFolder.has(folder)) {
      const configFile = ['tsconfig.json', 'jsconfig.json']
        .map((name) => path.join(folder, name))
        .find((file) => fs.existsSync(file));
      const parent = path.dirname(folder);
      if (configFile)
        byFolder.set(folder, plain.cloneWithOptions({ ...options, tsconfig: { configFile } }));
      else byFolder.set(folder, parent === folder ? plain : resolverIn(parent));
    }
    return byFolder.get(folder)!;
  }

  return (from, specifier) => {
    const folder = path.dirname(path.resolve(from));
    // A tsconfig that extends a package which is not installed yet cannot be read.
    return resolverIn(folder).sync(folder, specifier).path ?? plain.sync(folder, specifier).path;
  };
}
