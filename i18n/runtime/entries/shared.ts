export { Message, useTranslation } from '#hook';
