import { edited, FIELDS, firstControls, keeping, STORAGE_KEY } from './seen';

// The part of the drafts that every page has. The rest loads when the visitor comes to a field.

const load = () =>
  import('./keep').then(
    (it) => it.startKeeping(),
    () => {}, // The next field will try again.
  );

/** Gives something to wait for only if the page has fields, and the code has not come yet. */
export function loadDraftsIfNeeded(): Promise<unknown> | undefined {
  if (!keeping.isStarted && document.querySelector(FIELDS)) return load();
}

export function watchFields(): void {
  function onField({ type, target }: Event) {
    const { form } = target as HTMLInputElement;
    if (form && !firstControls.has(form)) firstControls.set(form, [...form.elements]);
    if (type === 'input') edited.add(target!);
    if (form !== undefined) void loadDraftsIfNeeded();
  }
  for (const type of ['focusin', 'input']) addEventListener(type, onField, true);
  try {
    if (sessionStorage.getItem(STORAGE_KEY)) void load();
  } catch {
    // The browser blocks storage.
  }
}
