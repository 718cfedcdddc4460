import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { choose, expect, open, serve, switcher } from '../../tools/testing';
import { expectWhollyIn, html, labDir, recordFrames, test, whole } from './lab';

test('a name shows as typed, through t and Trans, on server and client', async ({ page, lab }) => {
  for (const name of ["O'Brien & Sons", '<b>x</b>', '{{email}}', '$t(title)', '$&']) {
    await open(page, `${lab.url}/lab/values?name=${encodeURIComponent(name)}`);
    await expect(page.getByTestId('value')).toHaveText(
      Array(4).fill(`[en] Hello «${name}» at secret`),
    );
    await expect(page.locator('main b')).toHaveCount(2);
  }
});

test('an isolated phone number and Latin name keep an Arabic sentence in order', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/ar/lab/values`);
  const leftToRight = await page.getByTestId('bidi').evaluate(({ firstChild: text }) => {
    const left = (part: string) => {
      const range = new Range();
      range.setStart(text!, text!.textContent!.indexOf(part));
      range.setEnd(text!, range.startOffset + part.length);
      return range.getBoundingClientRect().left;
    };
    return ['اتصل', '+', '46', '70', '123', 'Ada', '!', '5'].sort((a, b) => left(a) - left(b));
  });
  expect(leftToRight).toEqual(['5', 'Ada', '!', '+', '46', '70', '123', 'اتصل']);
});

test.describe('in Los Angeles', () => {
  test.use({ timezoneId: 'America/Los_Angeles' });
  const date = '[en] On March 2, 2030 | 00:30 | –';

  test("dates keep the site's zone, and LocalTime takes the visitor's and ticks", async ({
    page,
    lab,
  }) => {
    await page.clock.install({ time: '2030-03-02T00:35:00Z' });
    await open(page, `${lab.url}/lab/dates`);
    await expect(page.getByTestId('date')).toHaveText([date, date]);
    await expect(page.locator('time')).toHaveText([
      /^Mar 1, 2030, 4:30:00\sPM PST$/,
      '5 minutes ago',
      '–',
    ]);
    await page.clock.fastForward('02:00');
    await expect(page.locator('time').nth(1)).toHaveText('7 minutes ago');
  });

  test('a browser that words dates differently hydrates without an error', async ({
    page,
    lab,
  }) => {
    await page.addInitScript(() => {
      const real = Object.getOwnPropertyDescriptor(Intl.DateTimeFormat.prototype, 'format')!.get!;
      Object.defineProperty(Intl.DateTimeFormat.prototype, 'format', {
        get() {
          return (value) => `~${real.call(this)(value)}`;
        },
      });
    });
    await open(page, `${lab.url}/lab/dates`);
    await expect(page.locator('time').first()).toContainText('~');
    await expect(page.getByTestId('date')).toHaveText([date, date]);
    // The second one was streamed. Once it renders again, it is in the browser's own words.
    await page.getByRole('button', { name: 'count 0' }).nth(1).click();
    await expect(page.getByTestId('date').last()).toContainText('~March 2, 2030');
  });
});

test('a wrong locale, namespace or key, or a missing value, is a compile error', () => {
  test.slow();
  // The cases are in overlay/app/lab/types.tsx.
  const tsc = path.resolve('node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc], {
    cwd: labDir(),
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test("react-i18next's components and ICU are in the HTML, and switch with the rest", async ({
  page,
  lab,
}) => {
  const lines = (tag) =>
    [
      'Lab',
      'Some text',
      'Hello «<b href="https://other.example">Ada</b>» at e',
      '2 items',
      '2 items',
      'Home',
    ].map((text) => `[${tag}] ${text}`);
  const frames = await recordFrames(page);
  const raw = await (await open(page, `${lab.url}/lab/habits`)).text();
  expect(raw).toContain('<li>[en] Lab</li><li>[en] Some text</li>');
  await expect(page.locator('main li')).toHaveText(lines('en'));
  await choose(page, 'de');
  await expect(page.locator('main li')).toHaveText(lines('de'));
  await expect(page.locator('main li [href]')).toHaveCount(0);
  expect(frames).toEqual([whole('en'), whole('de')]);
});

test('a page that the browser has translated survives another plural form, and a switch', async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/lab/habits`);
  for (const expected of ['One is left', 'Nothing left']) {
    await page.getByRole('main').evaluate((main) => {
      const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) texts.push(walker.currentNode);
      for (const text of texts) {
        const font = Object.assign(document.createElement('font'), { textContent: text.data });
        font.style.verticalAlign = 'inherit';
        text.replaceWith(font);
      }
    });
    await page.getByRole('button', { name: 'take' }).click();
    await expect(page.getByTestId('left')).toHaveText(`[en] ${expected}`);
  }
  await switcher(page).selectOption('de');
  await expectWhollyIn(page, 'de');
});

test('cached code that names no locale gets an error that says to pass one', async ({ lab }) => {
  expect(await html(`${lab.url}/sv/lab/kept`)).toContain('<h1>Error: Cached code is shared by all');
});

test('react-i18next works on a page that has nothing of our hook', async ({ page }) => {
  const server = await serve(labDir());
  try {
    expect(await (await open(page, `${server.url}/sv/lab/theirs`)).text()).toContain(
      '<h1>[sv] Lab',
    );
    await choose(page, 'de');
    await expect(page.getByRole('heading')).toHaveText('[de] Lab');
  } finally {
    await server.stop();
  }
});

test("react-i18next's Trans takes our t, on the server and in the browser", async ({
  page,
  lab,
}) => {
  await open(page, `${lab.url}/sv/lab/their-trans`);
  await expect(page.locator('main li')).toHaveText(Array(3).fill('[sv] Hello «<b>Ada</b>» at e'));
  await expect(page.locator('main li u')).toHaveCount(3);
  await expect(page.locator('main li b')).toHaveCount(0);
});
