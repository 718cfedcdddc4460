import path from 'node:path';

const options = {
  turbopack: { root: path.resolve('../..') },
  typescript: { ignoreBuildErrors: true },
  // Parlance turns streamed metadata off, which is also faster. So everyone gets that.
  htmlLimitedBots: /.*/,
};

export default options;
