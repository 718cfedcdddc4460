import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation';
import { useActionState, useEffect, useRef, useState, useTransition } from 'react';
import type { FormEvent, SubmitEvent } from 'react';
import { useLocale } from '../locale-provider/contexts';
import { keepDraft } from './draft';
import { LOCALE_FIELD, typeOfField } from './form-input';
import { keepTyped } from './keep-typed';
import { decimalSignOf } from './read-number';
import { validate, type FormState, type Schema } from './validation';

type Action<Result> = (previous: FormState<Result>, form: FormData) => Promise<FormState<Result>>;
/** What comes back in a field: a list of texts if the schema has a list there. */
type Typed<Data, Name> = Name extends keyof Data
  ? NonNullable<Data[Name]> extends unknown[]
    ? string[]
    : string
  : string;

const GIVE_UP_MS = 15_000;
const failure = (key: string) => ({ errors: { '': { key } } });

// React must get the same function on each render, or it would wait for ever to write it into the HTML.
const bound = new WeakMap<object, unknown>();

function withoutJavaScript<Result>(action: Action<Result>): Action<Result> {
  if (!bound.has(action)) bound.set(action, keepTyped.bind(null, action as Action<unknown>));
  return bound.get(action) as Action<Result>;
}

function dataOf(
  form: HTMLFormElement,
  schema: object,
  locale: string,
  submitter?: HTMLElement | null,
): FormData {
  const data = new FormData(form, submitter);
  data.set(LOCALE_FIELD, locale);
  // Such a field's 1.234 is beyond doubt, so it is sent as the page's language would write it.
  for (const { name, value } of form.querySelectorAll<HTMLInputElement>(
    '[type=number], [type=range]',
  ))
    if (data.getAll(name).length === 1 && typeOfField(schema, name) === 'number')
      data.set(name, value.replace('.', decimalSignOf(locale)));
  return data;
}

/** Checks a form in the browser, then sends it. Without JavaScript the action does it all. */
export function useForm<Result, Data = unknown>(schema: Schema<Data>, action: Action<Result>) {
  const locale = useLocale();
  const [posted, post] = useActionState(withoutJavaScript(action), {});
  const [state, setState] = useState(posted);
  const [corrected, setCorrected] = useState<string[]>([]);
  const [pending, setPending] = useState(false);
  const [, startTransition] = useTransition();
  const ref = useRef<HTMLFormElement>(null);
  const isSent = useRef(false);

  useEffect(() => {
    ref.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [state]);

  useEffect(() => (ref.current ? keepDraft(ref.current, () => isSent.current) : undefined), []);

  function show(next: FormState<Result>) {
    isSent.current = !next?.errors;
    setState(next ?? {});
    setCorrected([]);
    setPending(false);
  }

  async function send(form: FormData) {
    setPending(true);
    const deadline = setTimeout(() => {
      show(failure('validation:notSent'));
      // Or Next would have each later action wait for this one.
      history.replaceState(null, '', location.href);
    }, GIVE_UP_MS);
    try {
      show(await action({}, form));
    } catch (error) {
      // An error page would throw away what was typed. A redirect or a 404 is Next's to show.
      startTransition(() => {
        isSent.current = true;
        setPending(false);
        unstable_rethrow(error);
        const deployed = unstable_isUnrecognizedActionError(error);
        show(failure(deployed ? 'validation:reload' : 'validation:notSent'));
      });
    } finally {
      clearTimeout(deadline);
    }
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (pending) return;
    const form = dataOf(event.currentTarget, schema, locale, event.nativeEvent.submitter);
    const { errors } = validate(schema, form);
    if (errors) show({ errors });
    else void send(form);
  }

  /** An error goes once its field is right. None comes while the visitor is typing. */
  function onInput({ currentTarget, target }: FormEvent<HTMLFormElement>) {
    isSent.current = false;
    const { name } = target as HTMLInputElement;
    if (!state.errors?.[name] || corrected.includes(name)) return;
    if (!validate(schema, dataOf(currentTarget, schema, locale)).errors?.[name])
      setCorrected([...corrected, name]);
  }

  function typedIn(name: string): string | string[] | undefined {
    const text = posted.typed?.[name];
    return (
      posted.lists?.[name] ??
      (text !== undefined && typeOfField(schema, name) === 'array' ? [text] : text)
    );
  }

  const firstInvalid = Object.keys(posted.typed ?? {}).find((name) => posted.errors?.[name]);
  return {
    result: state.result,
    error: state.errors?.[''],
    pending,
    formProps: { ref, action: post, onSubmit, onInput, noValidate: true },
    field: <Name extends string>(name: Name) => ({
      name,
      error: corrected.includes(name) ? undefined : state.errors?.[name],
      defaultValue: typedIn(name) as Typed<Data, Name> | undefined,
      autoFocus: name === firstInvalid,
    }),
  };
}
