// A part of a page may throw, or call `notFound()`, after Next has settled on status 200. Next then
// tells only the browser, by these marks in the HTML.

const MARKS = [
  // React: a Suspense boundary that failed, before and after its fallback was sent.
  /<template data-dgst="(?!BAILOUT)/,
  /\$RX\("[^"]*","(?!BAILOUT)/,
  // Next: `notFound()` and `redirect()`.
  /NEXT_HTTP_ERROR_FALLBACK|NEXT_REDIRECT/,
];

export const showsFailure = (html: string): boolean => MARKS.some((mark) => mark.test(html));
