import { ownExports } from '../../../../source/exports';
import { importDeclarations } from '../../../../source/imports';
import { contains, nodesIn, type Node, type Source } from '../../../../source/parse';
import { keyOf, nameOf } from '../../../../source/values';
import type { App } from '../../app';
import { evaluate } from '../evaluate';
import { sourcesOf } from '../steps';
import type { OwnCode } from './own-code';
import type { OldSetup } from './read';

// Whether an app's proxy does anything but choose the language. In doubt it stays, as a guard.

const FOR_LANGUAGES = /^(next\/server|accept-language|negotiator|@formatjs\/intl-localematcher)$/;
const DOES_MORE =
  /^(rewrite|json|fetch|status|process|Response|method|ip|geo|host(name)?|searchParams)$/;

const callsOf = ({ program }: Source, name: string) =>
  nodesIn(program, (it) => it.type === 'CallExpression' && keyOf(it.callee) === name);

/** `export const proxy = createProxy(config)`, and no more. */
function isStock(source: Source, code: OwnCode): boolean {
  const [only, other] = [...ownExports(source)].flatMap(([name, it]) =>
    name === 'config' ? [] : [it],
  );
  const callee = only?.type === 'CallExpression' && nameOf(only.callee);
  return Boolean(callee && !other && code.meaningOf(source, callee)?.role === 'proxy');
}

/** A proxy that someone has written by hand, or copied from a blog. */
function isOnlyForLanguages(app: App, source: Source, { config, home }: OldSetup): boolean {
  const isSetting = (specifier: string, name: string) => {
    const { file } = app.graph.originOfImport(source.file, { specifier, name });
    return app.graph.reach([home.file]).has(file);
  };
  const { imports } = app.graph.moduleOf(source.file)!;
  const importsMore = [...imports.values()].some(
    ({ specifier, name }) => !FOR_LANGUAGES.test(specifier) && !isSetting(specifier, name),
  );
  const isAboutLanguage = (call: Node) => {
    if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return true;
    const store = keyOf(call.callee.object) ?? nameOf(call.callee.object) ?? '';
    const name = String(evaluate(app.graph, source, call.arguments[0]));
    if (/cookies$/i.test(store)) return name === config.cookie!.name;
    return !/headers$/i.test(store) || /^referer$|lang|locale|lng/i.test(name);
  };
  return (
    !importsMore &&
    callsOf(source, 'redirect').length <= 1 &&
    !contains(
      source.program,
      (it) => it.type === 'NewExpression' && nameOf(it.callee) === 'NextResponse',
    ) &&
    !contains(source.program, (it) => it.type === 'Identifier' && DOES_MORE.test(it.name)) &&
    !contains(source.program, (it) => !isAboutLanguage(it))
  );
}

/** Whether some module that stays may read a header that the proxy sets. */
const readsHeaders = (app: App, isLeft: (source: Source) => boolean) =>
  sourcesOf(app).some(
    (source) =>
      isLeft(source) &&
      importDeclarations(source).some(
        ({ source: from, specifiers }) =>
          from.value === 'next/headers' && specifiers.some((it) => it.local.name === 'headers'),
      ),
  );

/** The proxy, if it can go. `isLeft` is whether a module stays. */
export function needlessProxy(
  app: App,
  code: OwnCode,
  setup: OldSetup,
  isLeft: (source: Source) => boolean,
): Source | undefined {
  const source = app.graph.moduleOf(app.ownProxy()?.source.file ?? '')?.source;
  if (!source || isStock(source, code)) return source;
  if (app.folder.prerendered && callsOf(source, 'rewrite').length)
    app.refusals.push(
      `${app.pathOf(source.file)}  rewrites addresses, so which ones the app has cannot be told. Take the languages' part out of it, and afterwards set "cleanUrls".`,
    );
  const setsHeader = callsOf(source, 'next').some((it) => 'arguments' in it && it.arguments.length);
  if (isOnlyForLanguages(app, source, setup) && !(setsHeader && readsHeaders(app, isLeft)))
    return source;
  app.notes.push(
    `${app.pathOf(source.file)}  may do more than choose the language, so it stays, behind ours. What it does for languages is no longer needed.`,
  );
}
