import path from 'node:path';

const options = {
  turbopack: { root: path.resolve('../..') },
  typescript: { ignoreBuildErrors: true },
  // Parlance sets these two, which make any site faster and lighter. So everyone gets them.
  htmlLimitedBots: /.*/,
  experimental: { turbopackChunking: { minChunkSize: 32_000 } },
};

export default options;
