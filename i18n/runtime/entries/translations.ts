export { Inspector } from '../server/inspector';
export { Translations } from '../server/translations';
