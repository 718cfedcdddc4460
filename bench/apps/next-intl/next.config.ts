import createNextIntlPlugin from 'next-intl/plugin';
import options from './options';

export default createNextIntlPlugin()(options);
