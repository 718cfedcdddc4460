// What a site's detect.ts is made of.

export { negotiate } from '../routing/negotiate';
export { getLanguageUrl } from '../server/request';
