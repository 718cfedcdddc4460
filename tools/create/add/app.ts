import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathFrom, relativeImport } from '../../files/paths';
import { readAppFolder, type AppFolder } from '../../source/app-folder';
import { codeFolder } from '../../files/site-folders';
import { Graph } from '../../source/graph';
import { parseSource, readSource, type Source } from '../../source/parse';
import { readProxyFile, type ProxyFile } from '../../plugin/proxy-file';
import { Draft } from '../update/draft';
import type { Manifest } from '../update/manifest';

/** The app that Parlance is being added to, with the changes that are planned for it. */
export class App {
  readonly draft: Draft;
  readonly folder: AppFolder;
  /** `.` or `src`. */
  readonly codeFolder: string;
  readonly graph = new Graph(undefined, (file) => this.sourceOf(file));
  readonly manifest: Manifest;
  readonly isTypeScript: boolean;
  /** Each is a reason to change nothing, with the file and the cure. */
  readonly refusals: string[] = [];
  /** What is left for the owner to know or to do. */
  readonly notes: string[] = [];
  /** The modules that an earlier step has rewritten or removed, for the later steps to read. */
  private readonly staged = new Map<string, string | null>();

  constructor(readonly root: string) {
    this.draft = new Draft(root);
    this.folder = readAppFolder(root);
    this.codeFolder = codeFolder(root);
    this.manifest = JSON.parse(this.draft.read('package.json')!.replace(/^\uFEFF/, ''));
    this.isTypeScript = this.draft.has('tsconfig.json');
  }

  /** `file` is absolute, or from the app's root. */
  pathOf(file: string): string {
    return pathFrom(this.root, path.resolve(this.root, file));
  }

  write(file: string, text: string | null, verb: string, what = ''): void {
    const name = this.draft.nameOf(this.pathOf(file));
    this.draft.write(name, text);
    this.draft.say(verb, this.draft.pathOf(name) + what);
  }

  sourceOf(file: string): Source {
    const text = this.staged.get(file);
    return text === undefined ? readSource(file) : parseSource(file, text ?? '');
  }

  stage(file: string, text: string | null): void {
    this.draft.write(this.draft.nameOf(this.pathOf(file)), text);
    this.staged.set(file, text);
    this.graph.forget(file);
    if (text === null)
      this.folder.files = this.folder.files.filter((it) => path.join(this.folder.dir, it) !== file);
  }

  ownProxy(): ProxyFile | undefined {
    const proxy = readProxyFile(this.root, undefined, (file) => this.sourceOf(file));
    return proxy && this.staged.get(proxy.source.file) !== null ? proxy : undefined;
  }

  /** How a file imports one of the runtime, which is not on the disk yet. */
  runtimeImport(from: string, name: string): string {
    const target = path.join(this.root, this.draft.pathOf(name));
    const fromFile = path.resolve(this.root, from);
    // Whatever alias leads to the root layout's folder leads to its neighbours too.
    const alias = ['@/', '~/', '#/', '@/src/'].find(
      (it) => this.graph.resolve.folder(fromFile, `${it}app`) === this.folder.dir,
    );
    const isNeighbour =
      path.dirname(this.folder.dir) === path.join(target, ...name.split('/').map(() => '..'));
    if (alias && isNeighbour) return alias + name;
    return relativeImport(fromFile, target);
  }

  /** The installed version of a package, or else the lowest that package.json allows. */
  versionOf(name: string): number[] | undefined {
    const wanted = { ...this.manifest.devDependencies, ...this.manifest.dependencies }[name];
    const folders = createRequire(path.join(this.root, 'package.json')).resolve.paths(name) ?? [];
    const installed = folders.map((it) => path.join(it, name, 'package.json')).find(fs.existsSync);
    const version =
      wanted && installed ? JSON.parse(fs.readFileSync(installed, 'utf8')).version : wanted;
    return /\d+(\.\d+)*/
      .exec(version ?? '')?.[0]
      .split('.')
      .map(Number);
  }
}
