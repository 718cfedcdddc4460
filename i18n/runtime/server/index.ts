export { createTranslation, getCatalog, getLocale } from './create-translation';
export { permanentRedirect, redirect, redirectToLanguage, showInLanguage } from './redirect';
export { isFormAnswer } from './request';
export { revalidatePage } from './revalidate';
export { saveLanguage } from './save-language';
