export { createTranslation } from '../server/create-translation';
export { getLocale } from '../server/locale';
export {
  permanentRedirect,
  redirect,
  redirectToLanguage,
  showInLanguage,
} from '../server/redirect';
export { isFormAnswer } from '../server/request';
export { revalidatePage } from '../server/revalidate';
export { saveLanguage } from '../server/save-language';
