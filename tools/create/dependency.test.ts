import { expect, test } from 'vitest';
import { withTarballCopied } from './dependency';

const TARBALL = 'parlance-1.0.0-abc.tar.gz';

test.each([
  ['COPY package.json yarn.lock* package-lock.json* ./', 'COPY parlance-*.tar.gz ./'],
  ['COPY --chown=node package*.json /app/', 'COPY --chown=node parlance-*.tar.gz /app/'],
  ['copy ["package.json", "pnpm-lock.yaml", "./"]', 'COPY parlance-*.tar.gz ./'],
  ['COPY package.json \\\n  *.tgz ./', 'COPY parlance-*.tar.gz ./'],
  ['COPY web/package.json web/package.json', 'COPY web/parlance-*.tar.gz web/'],
])('after %j comes %j, once', (line, added) => {
  const changed = withTarballCopied(`FROM node\n${line}\nRUN npm ci\n`, TARBALL);
  expect(changed).toBe(`FROM node\n${line}\n${added}\nRUN npm ci\n`);
  expect(withTarballCopied(changed, TARBALL)).toBe(changed);
});

test.each(['COPY . .', 'COPY package.json *.tar.gz ./', 'COPY --from=build /app/package.json ./'])(
  '%s stays as it is',
  (line) => expect(withTarballCopied(line, TARBALL)).toBe(line),
);
