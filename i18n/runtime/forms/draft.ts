// What was typed, kept in this tab for the one reload that a deploy calls for.

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const controlsOf = (form: HTMLFormElement) =>
  [...form.querySelectorAll<Control>('input, textarea, select')].filter(
    ({ type, autocomplete }) => !/password|file|hidden|cc-/.test(type + autocomplete),
  );

const slotOf = (form: HTMLFormElement) =>
  `draft ${location.pathname} ${controlsOf(form).map(({ name }) => name)}`;

const isTicked = (control: Control): control is HTMLInputElement =>
  /checkbox|radio/.test(control.type);

/** A browser that blocks storage throws. The text then stays until the reload. */
function withStorage(run: (storage: Storage) => void): void {
  try {
    run(sessionStorage);
  } catch {}
}

export function saveDraft(form: HTMLFormElement): void {
  const values = controlsOf(form).map((it) => (isTicked(it) ? it.checked : it.value));
  withStorage((storage) => storage.setItem(slotOf(form), JSON.stringify(values)));
}

export function restoreDraft(form: HTMLFormElement): void {
  withStorage((storage) => {
    const values: unknown[] | null = JSON.parse(storage.getItem(slotOf(form))!);
    storage.removeItem(slotOf(form));
    if (!values) return;
    controlsOf(form).forEach((control, index) =>
      Object.assign(control, { [isTicked(control) ? 'checked' : 'value']: values[index] }),
    );
  });
}
