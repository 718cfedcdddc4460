import { isLocale, type Locale } from '../../site/settings';
import { addressBar, BASE_PATH, switchTarget } from '../../site/urls';
import { writeChoice } from './write-cookie';

/** `switchLocaleAction` for a site of plain files, which has no server. The plugin puts it in its place. */
export async function saveChoice(
  choice: Locale | null | FormData,
  { stay = false } = {},
): Promise<void> {
  const value = choice instanceof FormData ? choice.get('locale') : choice;
  const locale = isLocale(value) ? value : undefined;
  writeChoice(locale ?? null);
  if (!stay)
    location.assign(
      BASE_PATH + switchTarget(addressBar(), locale) + location.search + location.hash,
    );
}
