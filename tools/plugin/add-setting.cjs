// A bundler loader that gives a page or layout a route setting, unless it has its own. With `beside`,
// only if it has that export.
module.exports = function (source) {
  const done = this.async();
  const { name, value, beside } = this.getOptions();
  import('oxc-parser').then(({ parseSync }) => {
    const lang = /\.tsx?$/.test(this.resourcePath) ? 'tsx' : 'jsx';
    const { program, module: record } = parseSync(this.resourcePath, source, { lang });
    const entries = record.staticExports.flatMap((statement) => statement.entries);
    const exported = entries.map(({ exportName }) => exportName.name);
    const isClient = program.body.some(({ directive }) => directive === 'use client');
    const isNeeded =
      !isClient && !exported.includes(name) && (!beside || exported.includes(beside));
    // Under another name, since a page may well have imported next/dynamic as `dynamic`.
    const isTaken = record.staticImports.some((statement) =>
      statement.entries.some(({ localName }) => localName.value === name),
    );
    const literal = JSON.stringify(value);
    const added = isTaken
      ? `const routeSetting = ${literal};\nexport { routeSetting as ${name} };`
      : `export const ${name} = ${literal};`;
    done(null, isNeeded ? `${source}\n${added}\n` : source);
  }, done);
};
