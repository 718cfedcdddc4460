import { posix } from 'node:path';
import ts from 'typescript';
import { pathFrom, relativeImport } from '../../files/paths';
import type { Files } from '../../files/tree';
import { RUNTIME, RUNTIME_MANIFEST } from '../runtime-imports';
import { changeImports } from '../update/imports';

// The runtime as JavaScript and declarations, module by module, so that no app checks or lints our
// source, and a bundler can still leave out what a page does not use.

type Target = string | Record<string, string>;

interface RuntimeManifest {
  exports: Record<string, string>;
  imports: Record<string, Target>;
  sideEffects: string[];
}

/** `./entries/server.ts` is `./runtime/entries/server.js` in the package. */
const inPackage = (file: string, ending = '.js') =>
  `./${posix.join('runtime', file).replace(/\.tsx?$/, ending)}`;

const mapValues = <From, To>(object: Record<string, From>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function emit(runtime: Files): Files {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options;
  const program = ts.createProgram(
    Object.keys(runtime).filter((name) => /\.tsx?$/.test(name)),
    // `npm run typecheck` does the checking.
    { ...options, noEmit: false, noCheck: true, incremental: false, declaration: true },
  );
  const files: Files = {};
  const { diagnostics } = program.emit(undefined, (file, text) => {
    files[pathFrom('i18n', file)] = text;
  });
  for (const { file, messageText } of diagnostics)
    throw new Error(`${file?.fileName}  ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  return files;
}

export function compileRuntime(runtime: Files) {
  const { exports, imports, sideEffects }: RuntimeManifest = JSON.parse(runtime[RUNTIME_MANIFEST]!);
  const files = emit(runtime);
  for (const [name, text] of Object.entries(files)) {
    files[name] = changeImports(name, text, (specifier) => {
      const bySide = name.endsWith('.d.ts') && imports[specifier];
      if (typeof bySide === 'object') return relativeImport(name, inPackage(bySide.default!));
      // Node wants the ending.
      return specifier.startsWith('.') ? `${specifier}.js` : undefined;
    });
  }
  // A site's own files read some of these variables.
  files['runtime/site/build-variables.d.ts'] = runtime[`${RUNTIME}site/build-variables.d.ts`]!;
  files['runtime/site/settings.d.ts'] =
    `/// <reference path="./build-variables.d.ts" />\n${files['runtime/site/settings.d.ts']}`;

  const manifest = {
    exports: mapValues(exports, (it) => ({
      types: inPackage(it, '.d.ts'),
      default: inPackage(it),
    })),
    imports: mapValues(imports, (it) =>
      typeof it === 'string' ? inPackage(it) : mapValues(it, (file) => inPackage(file)),
    ),
    sideEffects: sideEffects.map((file) => inPackage(file)),
  };
  return { files, manifest };
}
