import { testSite } from '../../tools/testing';

// Every language, on the public pages and a sample of the rest of the sitemap.
testSite();
