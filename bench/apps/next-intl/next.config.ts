import createNextIntlPlugin from 'next-intl/plugin';
import options from './options.json';

export default createNextIntlPlugin()(options);
