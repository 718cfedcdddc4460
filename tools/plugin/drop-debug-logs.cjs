// A bundler loader for i18next in the browser, in production. This code prints nothing unless
// `debug` is on, yet it is an eighth of the library. The minifier drops `false && …`.
const ONLY_FOR_DEBUG = [
  /\b(this\.logger|baseLogger)\.(log|warn|deprecate|once)\(/g,
  /\bthis\.logger\.debug\b/g,
  /!this\.checkedLoadedFor\[/g,
  /keySeparator(?=\) \{\s+const fk\b)/g,
];

module.exports = (source) =>
  ONLY_FOR_DEBUG.reduce((code, pattern) => code.replace(pattern, 'false && $&'), source);
