// Around a page that is a client component, the plugin puts these in a module of the page's own name.
// Turbopack loads that module in the browser too, where they must add nothing.

export { withMessages } from '#with-messages';
export { withLanguageCheck } from '#with-language-check';
export { withPublicLinks } from '#with-public-links';
