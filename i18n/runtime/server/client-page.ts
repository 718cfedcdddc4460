// Around a page that is a client component, the plugin puts `withMessages` in a module of the page's
// own name. Turbopack loads that module in the browser too, where it must add nothing.

export { withMessages } from '#with-messages';
