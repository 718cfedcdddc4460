import fs from 'node:fs';
import path from 'node:path';
import { listFiles, readText } from '../files';

const NOT_THE_SITE = /^(node_modules|\.git|\.next|\.tmp|test-results)$/;

/** A site with changes that are not written yet, and the account of them. */
export class Draft {
  /** New contents by path; `null` deletes. */
  readonly changes = new Map<string, string | Buffer | null>();
  readonly report: string[] = [];
  conflicts = 0;
  private readonly onDisk: Set<string>;

  constructor(readonly root: string) {
    this.onDisk = new Set(listFiles(root, '', NOT_THE_SITE));
  }

  names(): string[] {
    return [...new Set([...this.onDisk, ...this.changes.keys()])].filter((name) => this.has(name));
  }

  has(name: string): boolean {
    return this.changes.has(name) ? this.changes.get(name) !== null : this.onDisk.has(name);
  }

  bytes(name: string): Buffer {
    return Buffer.from(this.changes.get(name) ?? fs.readFileSync(path.join(this.root, name)));
  }

  read(name: string): string | undefined {
    if (!this.has(name)) return;
    return this.changes.get(name)?.toString() ?? readText(path.join(this.root, name));
  }

  write(name: string, content: string | Buffer | null): void {
    this.changes.set(name, content);
  }

  say(verb: string, what: string): void {
    this.report.push(`${verb.padEnd(10)}${what}`);
  }

  conflict(name: string, why: string): void {
    this.conflicts++;
    this.say('CONFLICT', `${name}: ${why}`);
  }

  /** Writes the changes. A file keeps its line ends, and a folder that is left empty goes. */
  save(): void {
    for (const [name, content] of this.changes) {
      if (content === null) continue;
      const file = path.join(this.root, name);
      const crlf = this.onDisk.has(name) && fs.readFileSync(file).includes('\r\n');
      const isText = typeof content === 'string';
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, crlf && isText ? content.replace(/\r?\n/g, '\r\n') : content);
    }
    for (const [name, content] of this.changes) {
      if (content !== null || !this.onDisk.has(name)) continue;
      fs.rmSync(path.join(this.root, name));
      let folder = path.join(this.root, name, '..');
      for (; !fs.readdirSync(folder).length; folder = path.dirname(folder)) fs.rmdirSync(folder);
    }
  }
}
