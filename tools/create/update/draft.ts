import fs from 'node:fs';
import path from 'node:path';
import { readIfThere, readUtf8 } from '../../files/read';
import { writeFiles, type Changes } from '../../files/write';
import { listFiles } from '../../files/tree';

const NOT_THE_SITE =
  /^(node_modules|\.git|\.next|\.tmp|\.pending-write.*|test-results|auto-generated)$|\.generated/;
/** What a site may keep in src/. */
const MAY_BE_IN_SRC = ['actions', 'app', 'components', 'i18n', 'instrumentation.ts', 'proxy.ts'];

const topOf = (name: string) => name.split('/')[0]!;

/**
 * A site with changes that are not written yet, and the account of them. A file goes by the name
 * that it has in our template, so `i18n/urls.ts` may be src/i18n/urls.ts on the disk.
 */
export class Draft {
  /** New contents by name; `null` deletes. */
  readonly changes: Changes = new Map();
  readonly report: string[] = [];
  conflicts = 0;
  private readonly onDisk: Set<string>;
  private readonly inSrc: string[];

  constructor(readonly root: string) {
    const exists = (name: string) => fs.existsSync(path.join(root, name));
    const usesSrc = exists('src/app') && !exists('app');
    this.inSrc = MAY_BE_IN_SRC.filter((top) => !exists(top) && (usesSrc || exists(`src/${top}`)));
    this.onDisk = new Set(listFiles(root, '', NOT_THE_SITE).map((file) => this.nameOf(file)));
  }

  /** A file's path from the site's root. */
  pathOf(name: string): string {
    return this.inSrc.includes(topOf(name)) ? `src/${name}` : name;
  }

  nameOf(file: string): string {
    const inside = file.replace(/^src\//, '');
    return this.inSrc.includes(topOf(inside)) ? inside : file;
  }

  names(): string[] {
    return [...new Set([...this.onDisk, ...this.changes.keys()])].filter((name) => this.has(name));
  }

  has(name: string): boolean {
    return this.changes.has(name) ? this.changes.get(name) !== null : this.onDisk.has(name);
  }

  bytes(name: string): Buffer {
    return Buffer.from(this.changes.get(name) ?? readIfThere(this.fileOf(name))!);
  }

  read(name: string): string | undefined {
    if (!this.has(name)) return;
    return (
      this.changes.get(name)?.toString() ?? readUtf8(this.fileOf(name)).replaceAll('\r\n', '\n')
    );
  }

  write(name: string, content: string | Buffer | null): void {
    // So that a file which changes or appears before `save` is not written over.
    if (!fs.statSync(this.fileOf(name), { throwIfNoEntry: false })?.isDirectory())
      readIfThere(this.fileOf(name));
    this.changes.set(name, content);
  }

  say(verb: string, what: string): void {
    this.report.push(`${verb.padEnd(10)}${this.pathOf(what)}`);
  }

  conflict(name: string, why: string): void {
    this.conflicts++;
    this.say('CONFLICT', `${name}: ${why}`);
  }

  /** Writes all of the changes, or none. A file keeps its line ends. */
  save(): void {
    const files: Changes = new Map();
    for (const [name, content] of this.changes) {
      const hasCrlf = this.onDisk.has(name) && fs.readFileSync(this.fileOf(name)).includes('\r\n');
      const needsCrlf = hasCrlf && typeof content === 'string';
      files.set(this.fileOf(name), needsCrlf ? content.replace(/\r?\n/g, '\r\n') : content);
    }
    writeFiles(files, this.root);
  }

  private fileOf(name: string): string {
    return path.join(this.root, this.pathOf(name));
  }
}
