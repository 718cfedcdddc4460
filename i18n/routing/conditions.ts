// A rule of next.config, or an entry of a matcher, in the form that the plugin leaves for the proxy.

export interface Condition {
  type: 'header' | 'cookie' | 'query' | 'host';
  key?: string;
  value?: string;
}

export interface PathRule {
  /** The rule's `source` as a regular expression, and the names of its groups. */
  regexp: string;
  names: string[];
  has?: Condition[];
  missing?: Condition[];
}

/** The request's value for a condition: a header, a cookie, a part of the query or the host. */
export type ReadCondition = (condition: Condition) => string | null | undefined;
type Values = Record<string, string | undefined>;

interface RequestWithCookies extends Pick<Request, 'url' | 'headers'> {
  cookies: { get(name: string): { value: string } | undefined };
}

export function conditionsOf(request: RequestWithCookies): ReadCondition {
  return ({ type, key = '' }) => {
    if (type === 'host') return request.headers.get('host')?.split(':')[0]?.toLowerCase();
    if (type === 'query') return new URL(request.url).searchParams.getAll(key).at(-1);
    return type === 'cookie' ? request.cookies.get(key)?.value : request.headers.get(key);
  };
}

function testCondition(condition: Condition, read: ReadCondition): Values | undefined {
  const found = read(condition);
  if (!found) return;
  if (!condition.value) return { [condition.key ?? '']: found };
  const match = new RegExp(`^${condition.value}$`).exec(found);
  return match ? { ...match.groups } : undefined;
}

/** What a rule captures from a request for `path`, if it applies to it. */
export function matchRule(rule: PathRule, path: string, read: ReadCondition): Values | undefined {
  const match = new RegExp(rule.regexp, 'i').exec(path);
  if (!match || rule.missing?.some((condition) => testCondition(condition, read))) return;
  const values: Values = Object.fromEntries(rule.names.map((name, at) => [name, match[at + 1]]));
  for (const condition of rule.has ?? []) {
    const captured = testCondition(condition, read);
    if (!captured) return;
    Object.assign(values, captured);
  }
  return values;
}
