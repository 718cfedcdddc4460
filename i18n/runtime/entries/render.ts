export { renderInLocale, wrapperFor } from '../testing/render-in-locale';
