import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { decode } from '../../files/decode';
import { emptyCatalog, parseCatalog } from './catalog-file';
import { fileOf, type Project } from './project';
import { hash } from './state';
import { groupBy, type Unit } from './units';

// The state has only the hash of the source text that a translation was made from. That text is found
// again in git, or, if it was never committed, in a file that git ignores.

const MOST_COMMITS = 100;

const cacheOf = ({ dir }: Project) => path.join(dir, '../site.generated/source-texts.json');

function readCache(project: Project): Record<string, string> {
  try {
    return JSON.parse(fs.readFileSync(cacheOf(project), 'utf8'));
  } catch {
    return {};
  }
}

/** Notes today's source texts, for when they have changed. Only a site has a folder for that. */
export function rememberSources(project: Project): void {
  if (!project.config) return;
  const [file, known] = [cacheOf(project), readCache(project)];
  for (const { entries } of project.sources.values())
    for (const { text } of entries.values()) known[hash(text)] = text;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(path.join(file, '../.gitignore'), '*\n');
  fs.writeFileSync(file, JSON.stringify(known));
}

/** The texts of a catalog at each of its last commits, the newest first. */
function* committedTexts(file: string): Generator<string[]> {
  const options = { cwd: path.dirname(file), maxBuffer: 64 * 1024 * 1024 };
  const git = (...args: string[]) => spawnSync('git', args, options).stdout ?? Buffer.from('');
  const name = `./${path.basename(file)}`;
  const commits = git('log', `-${MOST_COMMITS}`, '--format=%H', '--', name).toString();
  for (const commit of commits.split('\n').filter(Boolean)) {
    const catalog = emptyCatalog(file);
    try {
      parseCatalog(decode(git('show', `${commit}:${name}`)), catalog);
    } catch {
      // The file was broken in that commit.
    }
    yield Array.from(catalog.entries.values(), ({ text }) => text);
  }
}

/** Gives each outdated unit its `oldSource`, where that can be found. */
export function findOldSources(project: Project, units: Unit[]): void {
  const outdated = units.filter((unit) => unit.outdated);
  const known = outdated.length ? readCache(project) : {};
  for (const [ns, group] of groupBy(outdated, (unit) => unit.ns)) {
    const isFound = () => group.every(({ oldSourceHash }) => oldSourceHash! in known);
    for (const texts of isFound() ? [] : committedTexts(fileOf(project, project.source, ns))) {
      for (const text of texts) known[hash(text)] = text;
      if (isFound()) break;
    }
    for (const unit of group) unit.oldSource = known[unit.oldSourceHash!];
  }
}
