export { Message, useTranslation } from '#small-with-tags';
