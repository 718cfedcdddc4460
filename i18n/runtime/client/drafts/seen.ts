// What is noted from the page's start, before the rest of the drafts' code has come.

export const STORAGE_KEY = 'drafts';

/** A `<select>` that the browser must not restore, such as the language switcher, has no draft. */
export const FIELDS = 'input:not([type=hidden]), textarea, select:not([autocomplete=off])';

/** The fields that the visitor has changed. What any other holds may be in the page's language. */
export const edited = new WeakSet<object>();

/** The controls that each form had before the visitor came to it. */
export const firstControls = new WeakMap<object, Element[]>();

/** A page with `useForm` has the rest in its own scripts, and starts it by itself. */
export const keeping = { isStarted: false };
