export { useTranslation } from '../client/hooks/use-translation';
export { useLocaleSwitch } from '../client/switch/use-locale-switch';
