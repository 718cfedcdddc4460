// A bundler loader that gives a page or layout a route setting, unless it has its own. With `beside`,
// only if it has that export, and with `unlessItNames`, only if that export has no such name in it.
module.exports = function (source) {
  const done = this.async();
  const { name, value, beside, unlessItNames } = this.getOptions();
  import('oxc-parser').then(({ parseSync, Visitor }) => {
    const lang = /\.(tsx?)$/.exec(this.resourcePath)?.[1] ?? 'jsx';
    const { program, module: record } = parseSync(this.resourcePath, source, { lang });
    const entries = record.staticExports.flatMap((statement) => statement.entries);
    const exported = entries.map(({ exportName }) => exportName.name);
    const isClient = program.body.some(({ directive }) => directive === 'use client');
    const holder = record.staticExports.find((statement) =>
      statement.entries.some(({ exportName }) => exportName.name === beside),
    );
    let isNamed = false;
    const Identifier = (node) => {
      isNamed ||= node.name === unlessItNames && node.start > holder.start && node.end < holder.end;
    };
    if (holder && unlessItNames) new Visitor({ Identifier }).visit(program);
    const isNeeded =
      !isClient && !isNamed && !exported.includes(name) && (!beside || exported.includes(beside));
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
