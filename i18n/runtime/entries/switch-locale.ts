export { switchLocale } from '../client/switch/switch-locale';
