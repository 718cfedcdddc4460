// A site of plain files has no request. In its sitemap.ts and robots.ts, the plugin puts these in
// place of Next's.

export const connection = async (): Promise<void> => {};
export const headers = async (): Promise<Headers> => new Headers();
