export { BASE_PATH, localizePath, withBasePath } from '../site/urls';
