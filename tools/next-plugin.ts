import path from 'node:path';
import type { NextConfig } from 'next';
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from 'next/constants.js';
import { extend, type Command } from './plugin/extend';
import { siteRoot } from './plugin/site-root';

const LOADERS = path.join(__dirname, 'plugin');

const commandOf = (phase: string): Command =>
  phase === PHASE_DEVELOPMENT_SERVER ? 'dev' : phase === PHASE_PRODUCTION_BUILD ? 'build' : 'other';

function likelyCommand(): Command {
  if (process.argv[2] === 'start') return 'other';
  return process.env.NODE_ENV === 'development' && process.argv[2] !== 'build' ? 'dev' : 'build';
}

type ConfigFunction = (phase: string, context: never) => NextConfig | Promise<NextConfig>;

/** Adds to a Next config what the code in i18n/ relies on. Other plugins go inside or outside it. */
export function withI18n(config: ConfigFunction | Promise<NextConfig>): ConfigFunction;
export function withI18n(config: NextConfig): NextConfig & ((phase: string) => NextConfig);
export function withI18n(
  config: NextConfig | ConfigFunction | Promise<NextConfig>,
): ConfigFunction {
  const root = siteRoot();
  if (typeof config === 'function' || config instanceof Promise) {
    return async (phase, context) => {
      const given = await (typeof config === 'function' ? config(phase, context) : config);
      return extend(given, root, commandOf(phase), LOADERS);
    };
  }
  // Next calls the function. A plugin around this one copies the fields, and never learns the phase.
  const likely = likelyCommand();
  const fields = extend(config, root, likely, LOADERS);
  const forPhase = (phase: string) =>
    commandOf(phase) === likely ? fields : extend(config, root, commandOf(phase), LOADERS);
  return Object.assign(forPhase, fields);
}
