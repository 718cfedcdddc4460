export { createTranslation, getCatalog } from './create-translation';
export { getLocale } from './locale';
export { permanentRedirect, redirect, redirectToLanguage, showInLanguage } from './redirect';
export { isFormAnswer } from './request';
export { revalidatePage } from './revalidate';
export { saveLanguage } from './save-language';
