import { isPending } from '../tab';
import { differsFromDefault, entriesOf, observeFields, restore } from './entries';
import { translateNumbers, type Entry } from './entries';
import { fieldsOf, formIdOf, hasSubmitButton, keyOf, pageId, pageLanguage } from './identity';
import { shapesOf, shownHolders, type Field, type Holder } from './identity';
import { edited, firstControls, keeping } from './seen';
import { isUnsent, readStored, store, type Draft } from './storage';

// Keeps what a visitor has entered, in any form, while a switch, a reload or Back makes the page anew.

interface Watched {
  draft: Draft;
  /** Entries whose fields have not shown yet. */
  unplaced: Entry[];
  /** Whether the page has another form that cannot be told from this one. */
  hasTwin?: boolean;
  isNumber?: (name: string) => boolean;
}

/** The forms that show. */
const watched = new Map<Holder, Watched>();
/** The drafts whose forms do not. */
let waiting: Draft[] = [];
let lastPage: string | undefined;
/** Whether the visitor came to this page by Back or Forward. A link opens an empty form. */
let isReturn = false;
let isUpdating = false;

const isSameForm = (draft: Draft, form: string, shapes: number[]) =>
  draft.form === form && shapes.some((it) => draft.shapes.includes(it));

const hasContent = ({ entries, errors }: Draft) => entries.length > 0 || Boolean(errors);

function hasTwin(holder: Holder, draft: Draft, holders: Iterable<Holder>): boolean {
  const isLikeIt = (other: Holder) => isSameForm(draft, formIdOf(other), shapesOf(other));
  return [...holders].some((other) => other !== holder && isLikeIt(other));
}

function record(holder: Holder, { draft, unplaced }: Watched): void {
  draft.entries = [...entriesOf(holder), ...unplaced];
  if (!hasContent(draft)) return;
  Object.assign(draft, { form: formIdOf(holder), shapes: shapesOf(holder) });
}

function takeDraftFor(holder: Holder, page: string, holders: Set<Holder>): Draft | undefined {
  const here = waiting.filter((it) => it.page === page && (it.isInSwitch || isUnsent(it)));
  if (!here.length) return;
  const [form, shapes] = [formIdOf(holder), shapesOf(holder)];
  const [draft, rival] = here.filter((it) => isSameForm(it, form, shapes));
  if (!draft || rival || hasTwin(holder, draft, holders)) return;
  waiting = waiting.filter((it) => it !== draft);
  return Object.assign(draft, { errors: draft.isInSwitch ? draft.errors : undefined });
}

function watch(holder: Holder, page: string, holders: Set<Holder>): void {
  if (!firstControls.has(holder)) firstControls.set(holder, fieldsOf(holder));
  const empty = { page, form: '', shapes: [], language: '', entries: [], hasButton: false };
  const draft = takeDraftFor(holder, page, holders) ?? empty;
  watched.set(holder, { draft, unplaced: draft.entries });
}

/** A form that goes while its page and its language stay has been closed by the visitor. */
function letGo(holder: Holder, item: Watched, page: string): void {
  const { draft } = item;
  watched.delete(holder);
  draft.isInSwitch = draft.language !== pageLanguage() || isPending();
  const mayComeBack = draft.isInSwitch || (draft.page !== page && isUnsent(draft));
  if (mayComeBack && hasContent(draft) && !item.hasTwin) waiting.push(draft);
}

function refresh(holder: Holder, item: Watched, holders: Set<Holder>): void {
  observeFields(holder);
  item.unplaced = restore(holder, item.unplaced);
  translateNumbers(holder, item.isNumber);
  record(holder, item);
  item.hasTwin = hasContent(item.draft) && hasTwin(holder, item.draft, holders);
  Object.assign(item.draft, {
    language: pageLanguage(),
    hasButton: Boolean(item.isNumber) || hasSubmitButton(holder),
    isInSwitch: isPending(),
  });
}

/** Brings the drafts in step with the page. */
export function updateDrafts(): void {
  if (isUpdating) return;
  isUpdating = true;
  try {
    const [page, holders] = [pageId(), shownHolders()];
    // Next may show the page before our own listener has heard of Back.
    if (window.event?.type === 'popstate') isReturn = true;
    if (page !== lastPage)
      waiting = waiting.filter((it) => isUnsent(it) && (isReturn || it.page !== page));
    lastPage = page;
    for (const [holder, item] of watched) if (!holders.has(holder)) letGo(holder, item, page);
    for (const holder of holders) if (!watched.has(holder)) watch(holder, page, holders);
    for (const [holder, item] of watched) refresh(holder, item, holders);
    const shown = [...watched.values()].flatMap((it) => (it.hasTwin ? [] : it.draft));
    store({ page, drafts: [...waiting, ...shown] });
  } finally {
    isUpdating = false;
  }
}

function onInput({ target }: Event): void {
  const field = target as Field;
  const item = watched.get(field.form ?? field);
  if (!item || isUpdating) return;
  item.unplaced = item.unplaced.filter(({ key }) => key !== keyOf(field));
  Object.assign(item.draft, { page: pageId(), isSent: false });
}

function onClick({ target }: Event): void {
  if (isUpdating) return;
  isReturn = false;
  // A form that this click opens may be another record's.
  const isOnTheWayOut = target instanceof Element && target.closest('a, select');
  if (!isOnTheWayOut) waiting = waiting.filter(({ page }) => page !== lastPage);
}

function onSubmit({ target }: Event): void {
  const item = watched.get(target as Holder);
  if (item) item.draft.isSent = true;
}

function onReset({ target }: Event): void {
  for (const field of fieldsOf(target as Holder)) edited.delete(field);
}

export function startKeeping(): void {
  if (keeping.isStarted) return;
  keeping.isStarted = true;
  ({ page: lastPage, drafts: waiting } = readStored());
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  isReturn = load?.type === 'back_forward';
  for (const field of [...shownHolders()].flatMap(fieldsOf))
    if (differsFromDefault(field)) edited.add(field);

  const before = { input: onInput, click: onClick, submit: onSubmit, reset: onReset };
  for (const [type, listener] of Object.entries(before)) addEventListener(type, listener, true);
  addEventListener('popstate', () => (isReturn = true));
  // After React's own listeners, which may change what a field holds.
  for (const type of ['input', 'click', 'submit', 'reset', 'pagehide'])
    addEventListener(type, updateDrafts);
  const changes = { subtree: true, childList: true, attributeFilter: ['lang', 'style'] };
  new MutationObserver(updateDrafts).observe(document, changes);
  updateDrafts();
}

/** For `useForm`: a form's draft, which stays the same object through a switch. */
export function draftOf(form: HTMLFormElement, isNumber: Watched['isNumber']): Draft | undefined {
  startKeeping();
  if (!watched.has(form)) updateDrafts();
  const item = watched.get(form);
  if (item && !item.isNumber) {
    item.isNumber = isNumber;
    updateDrafts();
  }
  return item?.draft;
}
