export { useTranslation } from '../client/hooks/with-i18next';
export { useLocaleSwitch } from '../client/switch/use-locale-switch';
