// A Next adapter, since that is the one step that Next runs after it has written out/. It hands over
// to the plugin, which has run in this process, and then to the host's own adapter if there is one.
const handOver = () => globalThis[Symbol.for('parlance.export')];

async function hostAdapter() {
  const file = handOver()?.hostAdapter;
  const loaded = file && (await import(process.getBuiltinModule('node:url').pathToFileURL(file)));
  return loaded?.default?.default ?? loaded?.default ?? loaded;
}

module.exports = {
  name: 'Parlance',
  async modifyConfig(config, context) {
    return (await (await hostAdapter())?.modifyConfig?.(config, context)) ?? config;
  },
  async onBuildComplete(context) {
    handOver().finish(context.outputs.staticFiles);
    await (await hostAdapter())?.onBuildComplete?.(context);
  },
};
