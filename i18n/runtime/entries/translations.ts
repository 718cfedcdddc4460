export { Inspector, Translations } from '../server/translations';
