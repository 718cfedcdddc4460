import fc from 'fast-check';
import { choose, expect, hydrated, open, savedChoice, switcher } from '../../tools/testing';
import { recordFrames, test, whole } from './lab';
import { expectToFallSilent } from './open-idle';

// Visitors who do anything, on a network that does anything.

const LOCALES = ['en', 'sv', 'de', 'ar'];

const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('switch'), fc.constantFrom(...LOCALES)) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('link'), fc.constantFrom('one', 'two')) },
  {
    weight: 3,
    arbitrary: fc.tuple(
      fc.constant('network'),
      fc.constantFrom('late', 'late', 'lost', 'reversed'),
    ),
  },
  {
    weight: 4,
    arbitrary: fc.tuple(
      fc.constantFrom('back', 'forward', 'reload', 'type', 'type', 'clearCookie'),
    ),
  },
  { weight: 1, arbitrary: fc.tuple(fc.constant('otherTab'), fc.constantFrom(...LOCALES)) },
);
const aside = fc.tuple(fc.nat(5), fc.constantFrom('hash', 'hash', 'leaveAndReturn'));

/** Each has a plain `#` link or a visit to another document somewhere on its way. */
export function drawWalks(numRuns, seed = 24) {
  const asides = fc.sample(aside, { seed, numRuns });
  return fc
    .sample(fc.array(step, { minLength: 6, maxLength: 10 }), { seed, numRuns })
    .map((steps, at) => steps.toSpliced(asides[at][0], 0, [asides[at][1]]));
}

export const nameOf = (steps) => steps.map((it) => it.join(' ')).join(', ');

/** Holds Next's requests back, or drops the next action, until it is told to let them go. */
async function networkOf(page) {
  const network = { mode: 'fine', held: [], inFlight: new Set() };
  const isNexts = (it) => it.resourceType() === 'fetch' && !it.headers()['next-router-prefetch'];
  page.on('request', (it) => isNexts(it) && network.inFlight.add(it));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (it) => network.inFlight.delete(it));
  await page.route('**', async (route) => {
    const request = route.request();
    if (network.mode === 'lost' && request.method() === 'POST') {
      network.mode = 'fine';
      network.hasLost = true;
      return route.abort();
    }
    if (isNexts(request) && /late|reversed/.test(network.mode))
      await new Promise((release) => network.held.push({ request, release }));
    await route.continue().catch(() => {});
  });
  network.release = async () => {
    const held = network.mode === 'reversed' ? network.held.toReversed() : network.held;
    Object.assign(network, { mode: 'fine', held: [] });
    for (const { request, release } of held) {
      release();
      // Not `response()`, which never comes for a request of a page that is gone.
      await expect.poll(() => network.inFlight.has(request)).toBe(false);
    }
  };
  return network;
}

/** Runs in the browser: all that must agree. */
function look() {
  const visible = (selector) =>
    [...document.querySelectorAll(selector)].find((it) => it.checkVisibility());
  const select = visible('select[name=locale]');
  return {
    lang: document.documentElement.lang,
    dir: document.documentElement.dir,
    title: /\[(.*?)\]/.exec(document.title)?.[1],
    dropdown: select?.ariaBusy === 'false' ? select.value : 'busy',
    path: location.pathname,
    heading: visible('h1')?.textContent,
    name: visible('[name=name]')?.value,
    plain: visible('[aria-label=Plain]')?.value,
  };
}

/** `prefixes` has the start of each language's addresses. With none, the walk is on clean URLs. */
export async function walk(steps, { page, context, expectedErrors, url, prefixes, isPrerendered }) {
  const onLanguageUrls = Boolean(prefixes);
  const localeOf = (path) => LOCALES.find((it) => path.startsWith(`${prefixes[it]}/lab/`));
  expectedErrors.push(/Failed to load resource/);
  const frames = await recordFrames(page);
  await open(page, `${url}${prefixes?.en ?? ''}/lab/walk/one`);
  const network = await networkOf(page);
  // What the visitor has asked for last. It is left out where they could not know the outcome.
  const wanted = { locale: 'en', page: 'one' };
  const forgetText = () => Object.assign(wanted, { name: undefined, plain: undefined });
  // A request for the default language's address is sent on to a choice from another tab.
  const forgetUnprefixed = () => prefixes?.[wanted.locale] === '' && (wanted.locale = undefined);
  const entries = () =>
    page.evaluate(() => [
      navigation.currentEntry.index,
      navigation.entries().filter((it) => it.url.includes('/walk/')).length,
    ]);

  async function expectAgreement() {
    await network.release();
    // A cookie that is cleared tells no page, so this is the visitor's return to the tab.
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await expect(async () => {
      const seen = await page.evaluate(look);
      const cookie = (await savedChoice(page))?.value ?? 'en';
      const locale =
        (!network.hasLost && wanted.locale) || (onLanguageUrls ? localeOf(seen.path) : cookie);
      const name = wanted.page ?? seen.path.split('/').at(-1);
      expect(seen).toMatchObject({
        lang: locale,
        dir: whole(locale).split(' ')[1],
        title: locale,
        dropdown: locale,
        path: `${prefixes?.[locale] ?? ''}/lab/walk/${name}`,
        heading: `[${locale}] Lab ${name}`,
        ...(wanted.name && { name: wanted.name }),
        ...(wanted.plain && { plain: wanted.plain }),
      });
      if (!onLanguageUrls) expect(cookie).toBe(locale);
      expect(network.inFlight.size).toBe(0);
      Object.assign(wanted, { locale, page: name });
    }).toPass({ timeout: 10_000 });
    network.hasLost = false;
  }

  async function traverse(by) {
    await expectAgreement();
    const [at, length] = await entries();
    if (at + by < 0 || at + by >= length) return;
    const { page: before } = wanted;
    await page.evaluate((by) => history.go(by), by);
    await expect(async () => expect((await entries())[0]).toBe(at + by)).toPass();
    await hydrated(page);
    Object.assign(wanted, {
      page: new URL(page.url()).pathname.split('/').at(-1),
      ...(onLanguageUrls && { locale: undefined }),
    });
    if (wanted.page !== before) forgetText();
    if (isPrerendered) wanted.plain = undefined;
  }

  const actions = {
    async switch(locale) {
      await switcher(page).selectOption(locale);
      wanted.locale = locale;
      if (isPrerendered) wanted.plain = undefined;
    },
    async link(name) {
      await page.getByRole('link', { name, exact: true }).dispatchEvent('click');
      if (name === 'two') forgetText();
      wanted.page = name;
    },
    network: (mode) => (network.mode = mode),
    back: () => traverse(-1),
    forward: () => traverse(1),
    async reload() {
      await expectAgreement();
      await page.reload();
      await hydrated(page);
      wanted.plain = undefined;
      forgetUnprefixed();
    },
    async hash() {
      await expectAgreement();
      await page.locator('a[href="#content"]:visible').press('Enter');
    },
    async leaveAndReturn() {
      await expectAgreement();
      await page.goto(`${url}/robots.txt`);
      await page.evaluate(() => history.back());
      await expect(async () =>
        expect(await page.evaluate('location.pathname')).toContain('/walk/'),
      ).toPass();
      await hydrated(page);
      forgetUnprefixed();
    },
    async type() {
      if (wanted.page !== 'one') return;
      if (!wanted.name) await expectAgreement();
      wanted.name = `Ada ${frames.length}`;
      await page.getByLabel('Name').filter({ visible: true }).fill(wanted.name);
      if (isPrerendered) return;
      await page
        .getByLabel('Plain')
        .filter({ visible: true })
        .fill((wanted.plain = wanted.name));
    },
    async clearCookie() {
      await expectAgreement();
      await context.clearCookies();
      if (!onLanguageUrls) wanted.locale = 'en';
    },
    async otherTab(locale) {
      const other = await context.newPage();
      await open(other, `${url}/lab/b`);
      await choose(other, locale);
      await other.close();
      if (!onLanguageUrls) wanted.locale = locale;
    },
  };
  for (const [name, argument] of steps)
    await test.step(name, async () => void (await actions[name](argument)));
  await expectAgreement();
  expect(frames.filter((frame) => frame.trim() && !LOCALES.map(whole).includes(frame))).toEqual([]);
  await expectToFallSilent(page, async () => {});
}
