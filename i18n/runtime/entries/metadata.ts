export {
  absoluteUrl,
  bestVersion,
  languageLinks,
  metadataBase,
  pageMetadata,
  sitemapEntries,
  type Versions,
} from '../server/metadata';
