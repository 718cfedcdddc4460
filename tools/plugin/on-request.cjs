// A bundler loader for the flat layout. If `generateStaticParams` lists nothing, Next takes the page
// for a static one without rendering it, and fails on the first visit, which reads the language.
module.exports = (source) =>
  /export\s+const\s+dynamic\b/.test(source)
    ? source
    : `${source}\nexport const dynamic = 'force-dynamic';\n`;
