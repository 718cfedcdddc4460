export { useTranslation } from '../hooks/with-i18next';
export { useLocaleSwitch } from '../switch/use-locale-switch';
