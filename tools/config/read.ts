import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { z } from 'zod';
import { addStyles } from '../../i18n/runtime/messages/icu';
import { configSchema, type Config } from './schema';
import { decode, markedEncoding } from '../files/decode';
import { readIfThere } from '../files/read';
import { commonJsonFault } from './json-faults';
import { i18nFolder } from '../files/site-folders';

export const configFileIn = (root = '.'): string =>
  path.join(root, i18nFolder(root), 'config.json');

/** The line and the cause of the first fault in a text that is no JSON. Node names neither. */
function syntaxFault(text: string): string | undefined {
  const common = commonJsonFault(text);
  if (common) return `${common.line}  ${common.message}`;
  const errors: ParseError[] = [];
  parse(text, errors, { disallowComments: true });
  const [first] = errors;
  if (!first) return;
  const line = text.slice(0, first.offset).split('\n').length;
  const name = printParseErrorCode(first.error);
  if (name === 'InvalidCommentToken')
    return `${line}  has a comment, which JSON does not allow. Remove it.`;
  return `${line}  is not valid JSON: ${name.replace(/\B[A-Z]/g, ' $&').toLowerCase()}.`;
}

/** Reads a JSON file of the project's own, as an editor may have saved it. */
export function readJson(file: string): unknown {
  let text = '';
  try {
    text = decode(readIfThere(file) ?? readFileSync(file));
    return JSON.parse(text);
  } catch (error) {
    const fault = error instanceof SyntaxError && syntaxFault(text);
    throw new Error(fault ? `${file}:${fault}` : `${file}  ${(error as Error).message}`);
  }
}

function describe(issue: z.core.$ZodIssue): string {
  const field = issue.path.join('.') || 'the file';
  if (issue.code === 'unrecognized_keys') {
    return `${[...issue.path, issue.keys[0]].join('.')}: no such field. See config.schema.json for the ones there are.`;
  }
  const message = issue.code === 'invalid_key' ? issue.issues[0]!.message : issue.message;
  const allowed =
    issue.code === 'custom' ? message : message.replace(/^[^:]*: |, received .*/g, '');
  return `${field}: found ${JSON.stringify(issue.input) ?? 'nothing'}, ${allowed}.`;
}

/** Checks a config. The error has a line for each fault: the field, its value and what is allowed. */
export function parseConfig(json: unknown, file = configFileIn()): Config {
  // A kind of live source that the site has a reader for is the site's to check.
  const isOwn = ({ type }: { type?: unknown } = {}) =>
    type !== 'http' &&
    ['../runtime/live', '../live'].some((it) =>
      existsSync(path.join(file, it, `${type}-source.ts`)),
    );
  const { sources } = Object(json) as Config;
  const known = Array.isArray(sources) && { sources: sources.filter((it) => !isOwn(Object(it))) };
  const result = configSchema.safeParse({ ...Object(json), ...known }, { reportInput: true });
  if (result.success) {
    addStyles(result.data.icuStyles);
    return { ...result.data, sources };
  }
  throw new Error(result.error.issues.map((issue) => `${file}  ${describe(issue)}`).join('\n'));
}

export function readConfig(file = configFileIn()): Config {
  const json = readJson(file);
  // The bundler and the type checker read this file too.
  if ((markedEncoding(readFileSync(file)) ?? 'utf-8') !== 'utf-8')
    throw new Error(`${file}  is in UTF-16 or UTF-32. Save it as UTF-8.`);
  return parseConfig(json, file);
}

export const configJsonSchema = (): string =>
  `${JSON.stringify(z.toJSONSchema(configSchema, { target: 'draft-7' }), null, 2)}\n`;

/** The config with only these locales, in every field that names them. */
export function withLocales(config: Config, locales: Config['locales']): Config {
  const paths = Object.entries(config.paths ?? {})
    .map(
      ([route, addresses]) =>
        [route, Object.entries(addresses).filter(([tag]) => tag in locales)] as const,
    )
    .flatMap(([route, kept]) => (kept.length ? [[route, Object.fromEntries(kept)]] : []));
  return { ...config, locales, paths: paths.length ? Object.fromEntries(paths) : undefined };
}

/** A config as text, with a line for each field and each locale. */
export function formatConfig(config: Config): string {
  const oneLine = (value: unknown) =>
    JSON.stringify(value, null, 1)
      .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
      .replace(/\n */g, ' ');
  const lines = (object: object, indent: string): string =>
    Object.entries(object)
      .filter(([, value]) => value !== undefined)
      .map(
        ([key, value]) =>
          `${indent}${JSON.stringify(key)}: ${value === config.locales || value === config.paths ? `{\n${lines(value, '    ')}\n  }` : oneLine(value)}`,
      )
      .join(',\n');
  return `{\n${lines(config, '  ')}\n}\n`;
}
