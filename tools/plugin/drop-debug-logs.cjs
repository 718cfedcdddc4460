// A bundler loader for i18next in the browser, in production. This code prints nothing unless
// `debug` is on, yet it is an eighth of the library. The minifier drops `false && …`.

const PRINTS = /^(this\.logger|baseLogger)\.(log|warn|deprecate|once)$/;

/** Whether a node is a debug message, or the condition of a block that only works one out. */
function isOnlyForDebug(node, textOf) {
  if (node.type === 'CallExpression') return PRINTS.test(textOf(node.callee));
  if (node.type === 'MemberExpression') return textOf(node) === 'this.logger.debug';
  return node.type === 'UnaryExpression' && textOf(node).startsWith('!this.checkedLoadedFor[');
}

/** `if (keySeparator) { const fk = … }` looks a key up again, in order to warn of a flat file. */
const warnsOfFlatKeys = (node) =>
  node.type === 'IfStatement' && node.consequent.body?.[0]?.declarations?.[0].id.name === 'fk';

module.exports = async function (source) {
  const { parseSync, visitorKeys } = await import('oxc-parser');
  const textOf = ({ start, end }) => source.slice(start, end);
  const dropped = [];
  function visit(node) {
    if (!node) return;
    if (isOnlyForDebug(node, textOf)) return void dropped.push(node);
    if (warnsOfFlatKeys(node)) return void dropped.push(node.test);
    for (const key of visitorKeys[node.type] ?? []) [node[key]].flat().forEach(visit);
  }
  visit(parseSync('i18next.js', source).program);

  // From the end, so that the earlier positions hold.
  return dropped
    .sort((a, b) => b.start - a.start)
    .reduce((code, { start }) => `${code.slice(0, start)}false && ${code.slice(start)}`, source);
};
