export { Message, useTranslation } from '#small-with-extras';
