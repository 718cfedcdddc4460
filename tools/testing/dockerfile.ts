import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';

const matches = (glob: string, name: string) =>
  glob !== '' && picomatch.isMatch(name, glob, { dot: true, nonegate: true });

const expand = (glob: string) =>
  glob.includes('*') ? fs.readdirSync('.').filter((name) => matches(glob, name)) : [glob];

/**
 * Follows deploy/Dockerfile on this machine, with no engine and no base image: each stage is a
 * folder below `root`. Gives the last stage's folder, environment and command.
 */
export function followDockerfile(root: string) {
  const ignored = fs.readFileSync('deploy/Dockerfile.dockerignore', 'utf8').split(/\r?\n/);
  const image = { dir: root, env: {} as Record<string, string>, command: [] as string[] };

  for (const line of fs
    .readFileSync('deploy/Dockerfile', 'utf8')
    .replaceAll('\\\n', '')
    .split('\n')) {
    const [instruction, ...words] = line.split(' ');
    if (instruction === 'FROM') image.env = {};
    if (instruction === 'WORKDIR') fs.mkdirSync((image.dir = path.join(root, words[0]!)));
    if (instruction === 'ENV')
      Object.assign(image.env, Object.fromEntries(words.map((word) => word.split('='))));
    if (instruction === 'RUN')
      execSync(words.join(' '), {
        cwd: image.dir,
        env: { ...process.env, I18N_DOMAINS: '0', ...image.env },
      });
    if (instruction === 'CMD') image.command = JSON.parse(words.join(' '));
    if (instruction !== 'COPY') continue;
    const paths = words.filter((word) => !word.startsWith('--'));
    for (const name of paths.slice(0, -1).flatMap(expand)) {
      const from = line.includes('--from=') ? path.join(root, name) : name;
      const to = path.join(image.dir, paths.at(-1)!, fs.statSync(from).isFile() ? name : '');
      const filter = (file: string) =>
        !ignored.some((name) => matches(name, path.relative('.', file) || '.'));
      fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter });
    }
  }
  return image;
}
