// In a build, each module that translates imports from here in place of `useTranslation`: the hook, and
// the extras that its code uses. In a server component these are server/hooks.ts.

export {
  compile,
  createFormat,
  piecesInCode,
  useMessage,
  useMessages,
  useTrans,
  withI18next,
} from '#hook/extras';
