import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { serve, type Server } from '../tools/testing/next';

// Turbopack takes a proxy.ts from any folder above an app, up to its root.
// So the contenders get a root of their own, below ours, with its own links to the packages.

const ROOT = path.resolve('.tmp/bench');
export const NEXT = path.join(ROOT, 'node_modules/next/dist/bin/next');

/** The peers stand apart, with their versions of the packages that we use too. */
export const folderFor = (name: string): string =>
  path.join(ROOT, name.startsWith('next-') ? 'peers' : 'own', name);

export function makeWorkspace(): void {
  fs.rmSync(ROOT, { recursive: true, force: true });
  fs.mkdirSync(path.join(ROOT, 'peers'), { recursive: true });
  execFileSync('cp', ['-al', 'node_modules', ROOT]);
  execFileSync('cp', ['-al', 'bench/node_modules', path.join(ROOT, 'peers')]);
}

export const start = (dir: string, nodeFlags: string[] = []): Promise<Server> =>
  serve(dir, { args: [...nodeFlags, NEXT, 'start', '-H', 'localhost'] });
