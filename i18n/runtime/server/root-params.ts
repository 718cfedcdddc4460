import 'server-only';
import { localeOfFolder } from './request';
import { getLocale } from './create-translation';

/** In place of `locale` from next/root-params, which a clean URL's route does not have. */
export const locale = async (): Promise<string> => (await localeOfFolder()) ?? getLocale();
