import fs from 'node:fs';
import path from 'node:path';
import { ResolverFactory } from 'oxc-resolver';

/** The file that an import names, from the file that has it. */
export interface Resolve {
  (from: string, specifier: string): string | undefined;
  /** The same for a folder. */
  folder(from: string, specifier: string): string | undefined;
}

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
  const configs = new Map<string, string | undefined>();
  const resolvers = new Map<string, ResolverFactory>();

  function configAbove(folder: string): string | undefined {
    if (!configs.has(folder)) {
      const here = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name));
      const parent = path.dirname(folder);
      configs.set(
        folder,
        here.find(fs.existsSync) ?? (parent === folder ? undefined : configAbove(parent)),
      );
    }
    return configs.get(folder);
  }

  function resolverIn(folder: string, resolveToContext = false): ResolverFactory {
    const configFile = configAbove(folder);
    const key = `${resolveToContext} ${configFile}`;
    if (!resolvers.has(key)) {
      const tsconfig = configFile ? { configFile } : undefined;
      resolvers.set(key, plain.cloneWithOptions({ ...options, resolveToContext, tsconfig }));
    }
    return resolvers.get(key)!;
  }

  function fileOf(from: string, specifier: string) {
    const folder = path.dirname(path.resolve(from));
    // A tsconfig that extends a package which is not installed yet cannot be read.
    return resolverIn(folder).sync(folder, specifier).path ?? plain.sync(folder, specifier).path;
  }
  function folderOf(from: string, specifier: string) {
    const folder = path.dirname(path.resolve(from));
    return resolverIn(folder, true).sync(folder, specifier).path;
  }
  return Object.assign(fileOf, { folder: folderOf });
}
