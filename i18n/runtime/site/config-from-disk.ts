import fs from 'node:fs';

// `#site/config` where no bundler runs: in a script, in a Playwright test and in next.config.

const file = ['i18n/config.json', 'src/i18n/config.json'].find(fs.existsSync);
if (!file) throw new Error("There is no i18n/config.json here. Run this in the site's folder.");

export default JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as unknown;
