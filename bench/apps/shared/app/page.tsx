export { Content as default, generateMetadata } from './content';
