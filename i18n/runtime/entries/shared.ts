export { Message, useTranslation } from '#hooks/with-i18next';
