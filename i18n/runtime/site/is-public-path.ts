import { config } from './settings';
import { isListed } from '../routing/public-paths';

// Apart from urls.ts, which every page's browser code loads.

/** Whether `publicPaths` in config.json lists a route's path. */
export const isPublicPath = (path: string): boolean => isListed(config.publicPaths, path);
