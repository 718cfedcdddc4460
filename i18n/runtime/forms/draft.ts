import { FALLBACK_LOCALE } from '../site/settings';
import { addressBar } from '../site/urls';
import { readChoice, translatedSlugs } from '../switch/page';

// What was typed, kept in this tab while a page load or another language makes the form anew.

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
type Entered = string | boolean | string[];

const controlsOf = (form: HTMLFormElement) =>
  [...form.querySelectorAll<Control>('input, textarea, select')].filter(
    ({ type, autocomplete }) =>
      !/password|file|hidden|submit|cc-|one-time/.test(type + autocomplete),
  );

/** The same in every language. A hidden field tells one record's form from another's. */
function slotOf(form: HTMLFormElement): string {
  const path = JSON.parse(translatedSlugs())[FALLBACK_LOCALE] ?? addressBar().path;
  const hidden = form.querySelectorAll<HTMLInputElement>('[type=hidden]:not([name^="$"])');
  const names = controlsOf(form).map(({ name }) => name);
  return `draft ${path}${location.search} ${names} ${Array.from(hidden, ({ value }) => value)}`;
}

const isBox = (control: Control): control is HTMLInputElement =>
  /checkbox|radio/.test(control.type);

function enteredIn(control: Control): Entered {
  if (control instanceof HTMLSelectElement)
    return Array.from(control.selectedOptions, (it) => it.value);
  return isBox(control) ? control.checked : control.value;
}

/** As the visitor would, so that a field that React controls hears of it. */
function enter(control: Control, entered: Entered): void {
  if (String(enteredIn(control)) === String(entered)) return;
  // A radio button is cleared by the click on another.
  if (control.type === 'radio' && !entered) return;
  if (isBox(control)) return control.click();
  if (control instanceof HTMLSelectElement)
    for (const option of control.options)
      option.selected = (entered as string[]).includes(option.value);
  // React watches the element's own `value`, and would take the event for no change.
  else Reflect.set(Object.getPrototypeOf(control), 'value', entered, control);
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** A browser that blocks storage throws. */
function withStorage(run: (storage: Storage) => void): void {
  try {
    run(sessionStorage);
  } catch {}
}

/** What picks the folder under app/[locale]/. When that changes, the form is made anew. */
const folderNow = () =>
  process.env.I18N_CLEAN_URLS === 'prebuilt' ? readChoice() : addressBar().locale;

/** Restores a form's draft. Gives the function to call when the form goes. */
export function keepDraft(form: HTMLFormElement, isSent: () => boolean): () => void {
  const [slot, folder] = [slotOf(form), folderNow()];
  // Only these are kept, since what another field holds may be in the page's language.
  const touched = new Set<unknown>(
    controlsOf(form).filter((it) =>
      isBox(it)
        ? it.checked !== it.defaultChecked
        : 'defaultValue' in it && it.value !== it.defaultValue,
    ),
  );
  function save() {
    const entered = controlsOf(form).map((it) => (touched.has(it) ? enteredIn(it) : null));
    if (touched.size && !isSent()) withStorage((it) => it.setItem(slot, JSON.stringify(entered)));
  }

  const listening = new AbortController();
  const { signal } = listening;
  form.addEventListener('input', ({ target }) => touched.add(target), { signal });
  addEventListener('pagehide', save, { signal });
  withStorage((storage) => {
    const draft: (Entered | null)[] = JSON.parse(storage.getItem(slot) ?? '[]');
    storage.removeItem(slot);
    controlsOf(form).forEach((it, at) => draft[at] != null && enter(it, draft[at]));
  });

  return () => {
    listening.abort();
    // A form that goes for any other reason has been left by the visitor.
    if (folderNow() !== folder) save();
  };
}
