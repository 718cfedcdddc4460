export { loadErrorPage } from '../client/error-page';
