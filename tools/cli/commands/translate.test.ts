import { once } from 'node:events';
import http from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { chat } from '../machine/chat';
import { parseAnswer } from '../machine/prompt';
import { scratch } from '../test-support';

const good = ({ strings }) => Object.fromEntries(strings.map(({ id, text }) => [id, `RU ${text}`]));

const NEVER = Symbol('no answer');

/** A site, and a chat endpoint on loopback that answers with what `reply` returns. */
async function setUp(reply, russian = {}) {
  const folder = scratch(
    {
      'en/ns.json': {
        a: 'Hi {{name}}',
        '@a': { description: 'A greeting' },
        b: '<b>Cart</b>',
        item_one: '{{count}} item',
        item_other: '{{count}} items',
      },
      'ru/ns.json': russian,
      '../terms.json': { Cart: { ru: 'Корзина', de: 'Korb' } },
    },
    ['en', 'ru'],
  );
  const requests = [];
  const server = http.createServer(async (request, response) => {
    const body = await json(request);
    const said = body.messages[1].content;
    const asked = said === 'Hello' ? { strings: [] } : JSON.parse(said);
    requests.push({
      ...asked,
      url: request.url,
      model: body.model,
      key: request.headers.authorization,
      at: Date.now(),
    });
    const answer = reply(asked, response, requests.length);
    const content =
      typeof answer === 'string' ? answer : `\`\`\`json\n${JSON.stringify(answer)}\n\`\`\``;
    if (answer !== NEVER && !response.headersSent && !response.destroyed)
      response.end(JSON.stringify({ choices: [{ message: { content } }] }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const env = {
    I18N_TRANSLATE_URL: `http://127.0.0.1:${server.address().port}/v1/`,
    I18N_TRANSLATE_MODEL: 'model',
    I18N_TRANSLATE_KEY: 'key',
  };
  return {
    ...folder,
    requests,
    env,
    translate: (...args) => folder.cli(['translate', '--locale', 'ru', ...args], env),
  };
}

test("it fills the gaps with notes and glossary, marks them, and keeps a person's text", async () => {
  const site = await setUp(good, { b: '<b>Моё</b>' });
  expect((await site.translate('--dry-run')).output).toContain('strings to translate: 5');
  expect(site.requests).toEqual([]);

  expect(await site.translate()).toEqual({
    code: 0,
    output: expect.stringContaining('[####################] 5/5'),
  });
  expect(site.requests).toMatchObject([
    {
      url: '/v1/chat/completions',
      model: 'model',
      key: 'Bearer key',
      glossary: { Cart: 'Корзина' },
    },
  ]);
  expect(site.requests[0].strings.map(({ note }) => note).join()).toMatch(
    /A greeting.*"few", for 2, 3, 4, 22/,
  );
  expect(site.json('ru/ns.json')).toMatchObject({
    a: 'RU Hi {{name}}',
    b: '<b>Моё</b>',
    item_many: 'RU {{count}} items',
  });
  expect((await site.cli(['status'])).output).toMatch(/^ru +100% +6 +0 +0 +5$/m);

  site.write('en/ns.json', { ...site.json('en/ns.json'), a: 'Hello {{name}}' });
  await site.translate();
  expect(site.requests[1].strings).toMatchObject([{ text: 'Hello {{name}}' }]);
});

test('a bad answer is asked for once more, and then skipped with its reason', async () => {
  const site = await setUp((asked, _, count) =>
    count === 1
      ? 'Sorry!'
      : { ...good(asked), 'ns:a': '{{имя}}', 'ns:item_few': undefined, 'ns:intruder': 'x' },
  );
  const { code, output } = await site.translate();
  expect(code).toBe(1);
  expect(output).toMatch(/ns:a: the answer uses \{\{имя\}\}.*ns:item_few: the answer left it out/s);
  expect(site.json('ru/ns.json')).toEqual({ b: 'RU <b>Cart</b>' });
});

test('it waits as long as a 429 asks', async () => {
  const site = await setUp((asked, response, count) =>
    count === 1 ? void response.writeHead(429, { 'retry-after': '2' }).end() : good(asked),
  );
  expect((await site.translate()).code).toBe(0);
  expect(site.requests[1].at - site.requests[0].at).toBeGreaterThanOrEqual(1990);
});

test('after an interruption it goes on where it stopped', async () => {
  const site = await setUp((asked, response, count) =>
    count === 2 ? void response.writeHead(401).end('no') : good(asked),
  );
  expect(await site.translate('--batch-size', '1')).toEqual({
    code: 2,
    output: expect.stringMatching(/401.*Strings saved: 1/s),
  });
  expect((await site.translate()).code).toBe(0);
  expect(site.requests[2].strings.map(({ id }) => id)).not.toContain('ns:a');
});

test('a text that someone writes while the model works is kept', async () => {
  const site = await setUp(
    (asked) => site.write('ru/ns.json', { a: 'Моё {{name}}' }) && good(asked),
  );
  await site.translate();
  expect(site.json('ru/ns.json')).toMatchObject({ a: 'Моё {{name}}', b: 'RU <b>Cart</b>' });
});

test('there is no default endpoint', async () => {
  const site = await setUp(good);
  expect(await site.cli(['translate', '--locale', 'ru'], { I18N_TRANSLATE_URL: '' })).toEqual({
    code: 2,
    output: expect.stringContaining('Set I18N_TRANSLATE_URL'),
  });
});

const raw = (body) => (response) => void response.end(JSON.stringify(body));
const choice = (message, reason?) => raw({ choices: [{ message, finish_reason: reason }] });

test.each([
  ['after a lone </think>', (json) => ({ content: `{"a": "draft"} hm</think>${json}` })],
  ['before a remark', (json) => ({ content: `${json}\nI kept {{name}} as it is.` })],
  [
    'in parts',
    (json) => ({
      content: [json.slice(0, 9), json.slice(9)].map((text) => ({ type: 'text', text })),
    }),
  ],
])('a good answer %s is used', async (_, wrap) => {
  const site = await setUp((asked, response) =>
    choice(wrap(JSON.stringify(good(asked))))(response),
  );
  expect([(await site.translate()).code, site.requests.length]).toEqual([0, 1]);
});

test.each([
  [raw({ error: { message: 'No such model' } }), 2, 'No such model'],
  [choice({ content: null, refusal: 'Not this' }), 1, 'the model refused: "Not this"'],
  [choice({ content: '{"ns:a": "R' }, 'length'), 1, 'length limit'],
])('answer %# with no translation gives its cause', async (answer, code, cause) => {
  const site = await setUp((_, response) => answer(response));
  expect(await site.translate()).toEqual({ code, output: expect.stringContaining(cause) });
});

test('a 408 is tried again, and an answer that is cut off is asked for in smaller batches', async () => {
  const site = await setUp((asked, response, number) => {
    if (number === 1) return void response.writeHead(408, { 'retry-after': '0' }).end();
    return asked.strings.length > 4 ? choice({ content: '{' }, 'length')(response) : good(asked);
  });
  expect((await site.translate()).code).toBe(0);
  expect(site.requests.map(({ strings }) => strings.length)).toEqual([6, 6, 2, 4]);
});

const send = (response, status, body, headers = {}) =>
  void response.writeHead(status, headers).end(JSON.stringify(body));

test.each([
  ['status 400', (response) => send(response, 400, { error: { message: 'Not this one' } })],
  [
    'a content filter',
    (response) => send(response, 200, { choices: [{ finish_reason: 'content_filter' }] }),
  ],
])('a string that is refused with %s is named, and the rest go on', async (_, refuse) => {
  const site = await setUp((asked, response) =>
    asked.strings.some(({ id }) => id === 'ns:b') ? refuse(response) : good(asked),
  );
  const { code, output } = await site.translate();
  expect([code, output.match(/^skipped +\S+/gm)]).toEqual([1, ['skipped  ns:b:']]);
  expect(site.json('ru/ns.json')).toMatchObject({
    a: 'RU Hi {{name}}',
    item_one: 'RU {{count}} item',
  });
});

test.each([
  ['drops the connection at once', (response) => void response.destroy()],
  [
    'drops it in the body',
    (response) => void response.write('{"choices"', () => response.destroy()),
  ],
  [
    'asks for a wait in milliseconds',
    (response) => send(response, 429, {}, { 'retry-after-ms': '0' }),
  ],
  [
    'puts an error inside the choice',
    (response) => send(response, 200, { choices: [{ error: { code: 502 } }] }),
  ],
])('a server that %s is asked again', async (what, fail) => {
  const site = await setUp((asked, response, count) =>
    count === 1 ? fail(response) : good(asked),
  );
  const { code, output } = await site.translate();
  expect([code, site.requests.length]).toEqual([0, 2]);
  expect(output).toContain(`Trying again in ${what.includes('milliseconds') ? 0 : 1} s`);
});

test('a quota that is used up stops it at once', async () => {
  const site = await setUp((_, response) =>
    send(response, 429, { error: { code: 'insufficient_quota' } }),
  );
  expect([await site.translate(), site.requests.length]).toEqual([
    { code: 2, output: expect.stringContaining('quota is used up') },
    1,
  ]);
});

test('an answer under a key of its own is taken', async () => {
  const site = await setUp((asked) => ({ translations: good(asked) }));
  expect([(await site.translate()).code, site.requests.length]).toEqual([0, 1]);
});

const draft = (asked) => JSON.stringify(good(asked)).replaceAll('RU', 'DRAFT');

test.each([
  ['<thought>DRAFT</thought>FINAL', 'RU'],
  ['DRAFT\n</reasoning>\nFINAL', 'RU'],
  ['FINAL <think>Or DRAFT</think>', 'RU'],
  ['First DRAFT, and better: FINAL', undefined],
  ['<thinking>DRAFT', undefined],
])('of the answer %j, only what is final is saved', (shape, start) => {
  const asked = { strings: [{ id: 'a', text: 'A' }] };
  const text = shape.replace(/DRAFT|FINAL/g, (it) =>
    it === 'DRAFT' ? draft(asked) : JSON.stringify(good(asked)),
  );
  expect(parseAnswer(text, ['a'])?.a).toBe(start && `${start} A`);
});

test.each([
  ['a moderator', (response) => send(response, 403, { error: { message: 'Input was flagged' } })],
  [
    'a filter with a reason',
    (response) =>
      send(response, 200, { choices: [{ finish_reason: 'content_filter: PROHIBITED_CONTENT' }] }),
  ],
  ['the time limit', () => NEVER],
])('%s costs one string, by name', async (_, refuse) => {
  const site = await setUp((asked, response) =>
    asked.strings.some(({ id }) => id === 'ns:b') ? refuse(response) : good(asked),
  );
  const { code, output } = await site.translate('--timeout', '1');
  expect([code, output.match(/^skipped +\S+/gm)]).toEqual([1, ['skipped  ns:b:']]);
  expect(site.json('ru/ns.json').a).toBe('RU Hi {{name}}');
});

test.each([
  ['API key not valid. Please pass a valid API key.', 'I18N_TRANSLATE_KEY'],
  ['Your credit balance is too low to access the API.', 'the balance'],
])('status 400 with "%s" ends the run at once', async (message, named) => {
  const site = await setUp((_, response) => send(response, 400, { error: { message } }));
  site.env.I18N_TRANSLATE_KEY = 'secret';
  expect([await site.translate(), site.requests.length]).toEqual([
    { code: 2, output: expect.stringContaining(named) },
    1,
  ]);
});

test('one run does every language in its tone, and reuses what the site has', async () => {
  const site = await setUp(good);
  site.write('en/ns.json', { save: 'Save', open: 'Open', '@open': { description: 'Of a shop' } });
  site.write('en/old.json', { save: 'Save', open: 'Open' });
  site.write('ru/old.json', { save: 'Сохранить', open: 'Открыть' });
  const config = site.json('../config.json');
  config.locales.de = { name: 'Deutsch', dir: 'ltr', tone: 'Informal' };
  site.write('../config.json', config);

  expect((await site.cli(['--', 'translate'], site.env)).code).toBe(0);
  expect(site.requests.map((it) => [it.targetLocale, it.tone, it.strings.length])).toEqual([
    ['ru', undefined, 1],
    ['de', 'Informal', 4],
  ]);
  expect(site.json('ru/ns.json')).toEqual({ save: 'Сохранить', open: 'RU Open' });
});

test("a person's outdated translation is listed and left, unless --replace", async () => {
  const site = await setUp(good, { b: '<b>Корзина</b>' });
  await site.cli(['accept']);
  site.write('en/ns.json', { b: '<b>Basket</b>' });
  expect(JSON.stringify(await site.translate())).toContain('--replace');
  expect([site.json('ru/ns.json').b, site.requests]).toEqual(['<b>Корзина</b>', []]);
  await site.translate('--replace');
  expect(site.json('ru/ns.json').b).toBe('RU <b>Basket</b>');
});

test("--timeout decides how long a request may take, and not Node's own limit", async () => {
  const { env, requests } = await setUp(() => NEVER);
  // Node's limit is 300 seconds. This stands in for it.
  const before = getGlobalDispatcher();
  setGlobalDispatcher(new Agent({ headersTimeout: 1 }));
  onTestFinished(() => setGlobalDispatcher(before));
  const reply = await chat({ url: env.I18N_TRANSLATE_URL, model: 'a', seconds: 2 }, '', 'Hello');
  expect([reply.refusal, requests.length]).toEqual([expect.stringContaining('2 s'), 1]);
});
