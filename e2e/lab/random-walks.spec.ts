import { isPrerendered, LAB_LOCALES, skipIfRedirected, test, WITH_BACK_FORWARD_CACHE } from './lab';
import { drawWalks, nameOf, walk } from './walks';

// `WALKS` sets how many there are. clean-urls.spec.ts has those for the other values of `cleanUrls`.

test.use(WITH_BACK_FORWARD_CACHE);

for (const [number, steps] of drawWalks(Number(process.env.WALKS ?? 4)).entries()) {
  const onLanguageUrls = number % 2 === 1;
  test(`walk ${number}, on ${onLanguageUrls ? 'language' : 'clean'} URLs: ${nameOf(steps)}`, async ({
    page,
    context,
    lab,
    expectedErrors,
  }) => {
    skipIfRedirected(!onLanguageUrls);
    const prefixes = onLanguageUrls
      ? Object.fromEntries(LAB_LOCALES.map((it) => [it, `/${it}`]))
      : undefined;
    await walk(steps, {
      page,
      context,
      expectedErrors,
      url: lab.url,
      prefixes,
      isPrerendered: isPrerendered(),
    });
  });
}
