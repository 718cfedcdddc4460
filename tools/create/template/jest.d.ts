/** Links the site for Jest. It takes what `next/jest` gives. */
export function withI18n<Config>(
  config: () => Promise<Config>,
  options?: { root?: string },
): () => Promise<Config>;
