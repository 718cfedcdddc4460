// A bundler loader for react-i18next's hook and `Trans`. The site's i18next instance then reaches
// the pages that use them, and no others. See i18n/runtime/messages/translate/instance-bridge.ts.
module.exports = (source) => `${source}\nimport '#site/i18next';\n`;
