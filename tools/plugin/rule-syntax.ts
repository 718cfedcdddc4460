import type { NextConfig } from 'next';
import { isParam, segmentsOf } from '../../i18n/runtime/routing/patterns';

// How the rules of next.config spell a path and a host.

export type Redirect = Awaited<ReturnType<NonNullable<NextConfig['redirects']>>>[number];
export type Rule = Pick<Redirect, 'source' | 'destination' | 'has' | 'missing'>;

export const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** The condition that a request is for this domain. For no domain, no condition. */
export function onHost(origin: string | undefined): Rule['has'] {
  if (!origin) return;
  const { host, port } = new URL(origin);
  const anyPort = port ? '' : '(?::\\d+)?';
  return [{ type: 'header', key: 'host', value: escapeRegExp(host) + anyPort }];
}

type Conditions = Pick<Rule, 'has' | 'missing'>;

/** A rule with these conditions too. */
export function onlyIf<R extends Conditions>(rule: R, { has, missing }: Conditions): R {
  return {
    ...rule,
    ...(has && { has: [...(rule.has ?? []), ...has] }),
    ...(missing && { missing: [...(rule.missing ?? []), ...missing] }),
  };
}

/** `/shop/[id]` as `/shop/:id`. */
export function toSource(pattern: string): string {
  return pattern.replace(/[^/]+/g, (segment) => {
    if (!isParam(segment)) return encodeURI(segment).replace(/[:()+*]/g, '\\$&');
    const name = segment.replace(/[[\].]/g, '').replace(/\W/g, '_');
    if (segment.startsWith('[[')) return `:${name}*`;
    return segment.startsWith('[...') ? `:${name}+` : `:${name}`;
  });
}

/** `/shop/[id]` as `shop/[^/]+`. */
export function toRegExp(pattern: string): string {
  const parts = segmentsOf(pattern).map((segment) => {
    if (segment.startsWith('[[')) return '(?:/.+)?';
    if (segment.startsWith('[...')) return '/.+';
    return isParam(segment) ? '/[^/]+' : `/${escapeRegExp(encodeURI(segment))}`;
  });
  return parts.join('').replace(/^\//, '');
}

// Next takes 4,096 characters in a rule, and the languages need some of them.
const LONGEST_CHOICE = 2500;

/** Regular expressions that each fit some of the patterns: as few as the length of a rule allows. */
export function choicesOf(patterns: string[]): string[] {
  const choices: string[] = [];
  for (const regexp of patterns.map(toRegExp).filter(Boolean)) {
    const last = choices.at(-1);
    if (last && last.length + regexp.length < LONGEST_CHOICE)
      choices[choices.length - 1] += `|${regexp}`;
    else choices.push(regexp);
  }
  return choices;
}
