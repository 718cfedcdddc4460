export { GET, originOfHost, sitemapResponse } from '../server/api';
