/** Does for unit tests what `withI18n` does for a build: links the site, and picks each module's hook. */
export function i18n(options?: { root?: string }): { name: string };
