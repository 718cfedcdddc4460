// A bundler loader that carries out what tools/messages/plan-edits.ts has planned. A file that has
// changed since then stays as it is, and loads its messages on demand until the plan catches up.
const { createHash } = process.getBuiltinModule('node:crypto');
const fs = process.getBuiltinModule('node:fs');

let known = { stamp: '', plan: {} };

function readPlan(file) {
  const { mtimeMs, size } = fs.statSync(file);
  const stamp = `${file} ${mtimeMs} ${size}`;
  if (known.stamp !== stamp) known = { stamp, plan: JSON.parse(fs.readFileSync(file, 'utf8')) };
  return known.plan;
}

module.exports = function (source) {
  const { plan } = this.getOptions();
  this.addDependency(plan);
  const entry = readPlan(plan)[this.resourcePath];
  const hash = createHash('sha256')
    .update(source.replace(/^\uFEFF/, ''))
    .digest('base64url');
  if (entry?.hash !== hash) return source;
  return this.resourceQuery === '?original' ? (entry.original ?? source) : entry.code;
};
