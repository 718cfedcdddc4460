import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ownExports } from '../../../source/exports';
import { Graph } from '../../../source/graph';
import { NOT_LITERAL } from '../../../source/values';
import { evaluate } from './evaluate';

const CONSTANTS = `const TABLE = { en: { code: 'en-GB' }, sv: { code: 'sv' } };
const currency = 'EUR';
const styles = (unit) => ({ plain: { digits: 2 }, measured: { unit } });
function prices(currency) { return { currency }; }`;

test.each([
  ['Object.keys(TABLE)', ['en', 'sv']],
  ['Object.values(TABLE).map((it) => it.code)', ['en-GB', 'sv']],
  ['Object.values(TABLE).map(({ code: tag }) => tag)', ['en-GB', 'sv']],
  ['Object.values(TABLE).map((it) => TABLE.en)', NOT_LITERAL],
  ['Object.keys({ ...TABLE, ...more() })', NOT_LITERAL],
  ["styles('meter')", { plain: { digits: 2 }, measured: { unit: NOT_LITERAL } }],
  ["prices('USD')", NOT_LITERAL],
])('%s', (code, value) => {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'evaluate-'));
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  fs.writeFileSync(`${dir}/a.ts`, `${CONSTANTS}\nexport default ${code};`);
  const graph = new Graph(() => false);
  const { source } = graph.moduleOf(`${dir}/a.ts`);
  expect(evaluate(graph, source, ownExports(source).get('default'))).toEqual(value);
});
