// The plugin gives each module the lightest of these that can show its messages. In a server
// component, each of them is on-server.ts.

export { useTranslation as usePlain } from '#hooks/plain';
export { useTranslation as useFormats } from '#hooks/with-formats';
export { Message as MessageRich, useTranslation as useRich } from '#hooks/rich';
export { Message as MessageI18next, useTranslation as useI18next } from '#hooks/with-i18next';
