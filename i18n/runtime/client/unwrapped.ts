// Outside the server components. See server/client-page.ts.

export const withMessages = <Page>(page: Page): Page => page;
export const withLanguageCheck = withMessages;
export const withPublicLinks = (): undefined => undefined;
