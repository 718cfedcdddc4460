export default function sitemap() {
  return [{ url: 'http://site.test/nested' }];
}
