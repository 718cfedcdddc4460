import { stepsFrom } from '../i18n/catalog/chain';
import type { Config } from '../i18n/settings';

/** The field, its value, and what was expected. */
export type Fault = [path: string[], found: unknown, expected: string];

function circleFrom(config: Config, path: string[]): string[] | undefined {
  for (const next of stepsFrom(config, path.at(-1)!)) {
    if (next === path[0]) return [...path, next];
    const circle = !path.includes(next) && circleFrom(config, [...path, next]);
    if (circle) return circle;
  }
}

/** The faults that lie between fields, which no one field's schema can see. */
export function* configFaults(config: Config): Generator<Fault> {
  const tags = Object.keys(config.locales);
  const oneOfThem = `expected one of the locales (${tags.join(', ')})`;
  if (!tags.includes(config.fallback)) yield [['fallback'], config.fallback, oneOfThem];

  for (const [tag, { fallback }] of Object.entries(config.locales)) {
    if (!fallback) continue;
    const at = ['locales', tag, 'fallback'];
    const known = tags.includes(fallback) || fallback === config.source;
    const circle = known && circleFrom(config, [tag]);
    if (!known) yield [at, fallback, oneOfThem];
    if (circle) yield [at, fallback, `expected no circle, but ${circle.join(' falls back to ')}`];
  }
}
