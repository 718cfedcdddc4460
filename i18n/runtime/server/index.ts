export { createTranslation, getCatalog, getLocale } from './create-translation';
export { permanentRedirect, redirect, redirectToLanguage } from './redirect';
export { isFormAnswer } from './request';
export { revalidatePage } from './revalidate';
