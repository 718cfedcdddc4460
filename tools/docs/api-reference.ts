import fs from 'node:fs';
import ts from 'typescript';

export const API_FILE = 'docs/api.md';

const ON_SERVER = 'On the server: in server components, metadata, actions and route handlers.';
const ANYWHERE = 'Anywhere.';

/** Where the exports of each file at the top of i18n/ may be called. */
const PLACES: Record<string, string> = {
  api: 'In route handlers, and in `robots.ts`.',
  client: 'In client components.',
  detect: ON_SERVER,
  formats: ANYWHERE,
  'locale-provider':
    'The provider in the root layout, and the hooks in client components below it.',
  metadata: 'On the server: in `generateMetadata`, in pages and in `sitemap.ts`.',
  navigation: '`Link` in any component, and the hooks in client components.',
  'own-proxy': 'In `proxy.ts`.',
  proxy: 'In `proxy.ts`.',
  server: ON_SERVER,
  settings: ANYWHERE,
  shared: 'In any component that is not async.',
  testing: 'In unit tests.',
  translations: 'In server components.',
  types: 'These are types.',
  urls: ANYWHERE,
  validation: ANYWHERE,
};

/** The other files of a site that only pass on something of ours. */
const BESIDE: Record<string, string> = {
  'actions/switch-locale.ts': 'In forms, in other actions and in client components.',
  'components/switch-locale.ts': 'In client components.',
  'components/form/use-form.ts': 'In client components.',
  'components/local-time.tsx': 'In any component.',
};

const LONGEST_TYPE = 110;

function signatureOf(name: string, symbol: ts.Symbol, checker: ts.TypeChecker): string {
  if (!(symbol.flags & ts.SymbolFlags.Value)) return `type ${name}`;
  const type = checker.getTypeOfSymbol(symbol);
  const call = type.getProperty('Provider') ? undefined : type.getCallSignatures().at(-1);
  const short = (it: ts.Type, otherwise: string) => {
    const text = checker.typeToString(
      it,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
    );
    // A site's own languages would otherwise be spelt out.
    const general = text
      .replace(/("[a-z]{2}(-[A-Z]{2})?" \| )+"[a-z]{2}(-[A-Z]{2})?"/g, 'Locale')
      .replaceAll('(Locale)', 'Locale');
    return general.length > LONGEST_TYPE ? otherwise : general;
  };
  if (!call) return `${name}: ${short(type, '…')}`;
  const parameters = call.parameters.map((parameter) => {
    const declaration = parameter.valueDeclaration as ts.ParameterDeclaration;
    const label = ts.isIdentifier(declaration.name)
      ? parameter.name
      : /^[A-Z][a-z]/.test(name)
        ? 'props'
        : 'options';
    const written = declaration.type?.getText().replace(/\s+/g, ' ');
    const shown = written ?? short(checker.getTypeOfSymbol(parameter), '…');
    return `${label}${checker.isOptionalParameter(declaration) ? '?' : ''}: ${shown}`;
  });
  const generics = call.typeParameters?.map((it) => it.symbol.name).join(', ');
  const result =
    call.getDeclaration().type?.getText().replace(/\s+/g, ' ') ?? short(call.getReturnType(), '…');
  return `${name}${generics ? `<${generics}>` : ''}(${parameters.join(', ')}): ${result}`;
}

function sectionFor(file: ts.SourceFile, name: string, checker: ts.TypeChecker): string {
  const module = name.replace(/\.tsx?$/, '');
  const place = BESIDE[name] ?? PLACES[module.replace('i18n/', '')];
  if (!place)
    throw new Error(`${name}  Say in tools/docs/api-reference.ts where it may be called.`);
  const lines = checker.getExportsOfModule(checker.getSymbolAtLocation(file)!).map((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const comment = ts
      .displayPartsToString(symbol.getDocumentationComment(checker))
      .replace(/\s+/g, ' ');
    return { name: exported.name, signature: signatureOf(exported.name, symbol, checker), comment };
  });
  const silent = lines.filter(({ comment }) => !comment).map((it) => it.name);
  if (silent.length)
    throw new Error(`${name}  Give ${silent.join(', ')} a comment, for the reference.`);
  const entries = lines
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((it) => `- \`${it.signature}\`\n  ${it.comment}`);
  return `## \`@/${module}\`\n\n${place}\n\n${entries.join('\n')}\n`;
}

/** The page of the manual that lists every export at the top of i18n/. */
export function apiReference(): string {
  const top = fs.readdirSync('i18n').filter((name) => /^[\w-]+\.tsx?$/.test(name));
  const files = [...top.map((name) => `i18n/${name}`), ...Object.keys(BESIDE)];
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(files, { ...options, incremental: false });
  const checker = program.getTypeChecker();
  const sections = files.map((name) => sectionFor(program.getSourceFile(name)!, name, checker));
  const start =
    '# Reference\n\nEvery export that a site has from Parlance. An update never breaks these. `…` is a type too long for this page: your editor shows it.\n';
  return [start, ...sections].join('\n');
}
