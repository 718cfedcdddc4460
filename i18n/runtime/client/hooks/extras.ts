export { createFormat } from '#site/formats';
export { compileI18next as compile } from '../../messages/compile/i18next';
export { piecesInCode } from '../../messages/translate/trans-in-code';
export { useMessages } from './use-messages';
export { useMessage, useTrans } from './use-trans';
export { withI18next } from './with-i18next';
