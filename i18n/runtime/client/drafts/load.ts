import { edited, FIELDS, firstControls, STORAGE_KEY } from './seen';

// The part of the drafts that every page has. The rest loads when the visitor comes to a field.

let loading: Promise<unknown> | undefined;
let isLoaded = false;

function load(): Promise<unknown> {
  return (loading ??= import('./keep').then(
    (it) => {
      isLoaded = true;
      it.startKeeping();
    },
    () => (loading = undefined),
  ));
}

/** Gives something to wait for only if the page has fields, and the code has not come yet. */
export function loadDraftsIfNeeded(): Promise<unknown> | undefined {
  if (!isLoaded && document.querySelector(FIELDS)) return load();
}

export function watchFields(signal: AbortSignal): void {
  function onField({ type, target }: Event) {
    const { form } = target as HTMLInputElement;
    if (form && !firstControls.has(form)) firstControls.set(form, [...form.elements]);
    if (type === 'input') edited.add(target!);
    if (form !== undefined) void loadDraftsIfNeeded();
  }
  for (const type of ['focusin', 'input'])
    addEventListener(type, onField, { capture: true, signal });
  try {
    if (sessionStorage.getItem(STORAGE_KEY)) void load();
  } catch {
    // The browser blocks storage.
  }
}
