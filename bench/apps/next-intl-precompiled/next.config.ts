import createNextIntlPlugin from 'next-intl/plugin';
import options from './options';

export default createNextIntlPlugin({
  experimental: {
    messages: { path: './messages', format: 'json', locales: 'infer', precompile: true },
  },
})(options);
