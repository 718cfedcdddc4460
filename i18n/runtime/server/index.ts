export { createTranslation, getCatalog, getLocale } from './create-translation';
export { permanentRedirect, redirect, redirectToLanguage } from './redirect';
export { revalidatePage } from './revalidate';
