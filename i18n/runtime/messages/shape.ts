import { mapStrings, valueAt, type Messages } from './messages';

// Translators' tools write `"menu.faq"` for `"menu": { "faq" }`, and the other way round. Both are one key.

const indexes = new WeakMap<Messages, Map<string, string[]>>();

/** The group that each key of the source stands in. `a.b_one` is there as `a.b` too, for its other forms. */
function groupsOf(source: Messages): Map<string, string[]> {
  if (indexes.has(source)) return indexes.get(source)!;
  const groups = new Map<string, string[]>();
  mapStrings(source, (_, path) => {
    const [key, group] = [path.join('.'), path.slice(0, -1)];
    const start = key.length - path.at(-1)!.length;
    for (let end = key.lastIndexOf('_'); end > start; end = key.lastIndexOf('_', end - 1))
      if (!groups.has(key.slice(0, end))) groups.set(key.slice(0, end), group);
    return void groups.set(key, group);
  });
  indexes.set(source, groups);
  return groups;
}

/** The path that the source has for a key, or would have for that form of it. */
function pathIn(source: Messages, written: string[]): string[] {
  if (typeof valueAt(source, written) === 'string') return written;
  const key = written.join('.');
  for (let end = key.length; end > 0; end = key.lastIndexOf('_', end - 1)) {
    const group = groupsOf(source).get(key.slice(0, end));
    if (group) return [...group, group.length ? key.slice(group.join('.').length + 1) : key];
  }
  return written;
}

/** A language's messages, grouped as the source's are. */
export function inShapeOf(source: Messages, messages: Messages): Messages {
  function emptyGroup(path: string[]): Messages {
    const [inSource, own] = [valueAt(source, path), valueAt(messages, path)];
    // A language's list may be shorter or longer than the source's.
    const list = [own, inSource].find(Array.isArray);
    const isList = Array.isArray(typeof inSource === 'object' ? inSource : own);
    return (isList ? Array(list!.length) : {}) as Messages;
  }

  const shaped: Messages = {};
  mapStrings(messages, (text, written) => {
    const path = pathIn(source, written);
    let group = shaped;
    for (const [at, name] of path.slice(0, -1).entries()) {
      const isThere = Object.hasOwn(group, name) && typeof group[name] === 'object';
      if (!isThere) group[name] = emptyGroup(path.slice(0, at + 1));
      group = group[name] as Messages;
    }
    return void (group[path.at(-1)!] = text);
  });
  return shaped;
}
