// A bundler loader for i18next in the browser, in production. These calls print nothing unless
// `debug` is on, yet their text is an eighth of the library. The minifier drops `false && …`.
module.exports = (source) =>
  source
    .replace(/\b(this\.logger|baseLogger)\.(log|warn|deprecate|once)\(/g, 'false && $&')
    .replaceAll('this.logger.debug', 'false');
