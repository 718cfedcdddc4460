// A bundler loader that gives a page or layout a route setting, unless it has its own.
module.exports = function (source) {
  const { name, value } = this.getOptions();
  const isSettled = new RegExp(`export\\s+const\\s+${name}\\b|^\\s*['"]use client`, 'm').test(
    source,
  );
  return isSettled ? source : `${source}\nexport const ${name} = ${JSON.stringify(value)};\n`;
};
