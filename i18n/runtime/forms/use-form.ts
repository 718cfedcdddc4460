import { unstable_rethrow } from 'next/navigation';
import { useActionState, useEffect, useRef, useState, useTransition } from 'react';
import type { FormEvent, SubmitEvent } from 'react';
import { draftOf, updateDrafts } from '../client/drafts/keep';
import type { Draft } from '../client/drafts/storage';
import { writeNumber } from '../formats/read-number';
import { useLocale } from '../client/contexts';
import { isNumberField, LOCALE_FIELD, typeOfField } from './form-input';
import { keepTyped } from './keep-typed';
import { send, type Sending } from './sending';
import { validate, type FormState, type Schema } from './validation';

type Action<Result> = (previous: FormState<Result>, form: FormData) => Promise<FormState<Result>>;
/** What comes back in a field: a list of texts if the schema has a list there. */
type Typed<Data, Name> = Name extends keyof Data
  ? NonNullable<Data[Name]> extends unknown[]
    ? string[]
    : string
  : string;

/** By a form's draft, which outlasts a switch. */
const sendings = new WeakMap<object, Sending>();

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
      data.set(name, writeNumber(value, locale));
  return data;
}

/** Checks a form in the browser, then sends it. Without JavaScript the action does it all. */
export function useForm<Result, Data = unknown>(schema: Schema<Data>, action: Action<Result>) {
  const locale = useLocale();
  const [posted, post] = useActionState(withoutJavaScript(action), {});
  const [state, setState] = useState(posted);
  const [pending, setPending] = useState(false);
  const [answers, setAnswers] = useState(0);
  const [, startTransition] = useTransition();
  const ref = useRef<HTMLFormElement>(null);
  const lastDraft = useRef<Draft>(undefined);

  /** Ties this hook to its form's draft and sends, which a form before a switch may have left. */
  function attach(form: HTMLFormElement): Sending {
    const draft = draftOf(form, (name) => isNumberField(schema, name));
    const earlier = sendings.get(draft ?? form);
    const sending: Sending = Object.assign(earlier ?? { count: 0, isPending: false }, {
      show(next: FormState<unknown>) {
        sending.isPending = false;
        if (draft) Object.assign(draft, { errors: next.errors, isSent: !next.errors });
        updateDrafts();
        setState(next as FormState<Result>);
        setPending(false);
        setAnswers((count) => count + 1);
      },
      // An error page would throw away what was typed. A redirect or a 404 is Next's to show.
      fail: (error: unknown, next: FormState<unknown>) =>
        startTransition(() => {
          sending.show({});
          unstable_rethrow(error);
          sending.show(next);
        }),
    });
    sendings.set(draft ?? form, sending);
    if (draft !== lastDraft.current) {
      lastDraft.current = draft;
      if (draft?.errors) setState({ errors: draft.errors as FormState<Result>['errors'] });
      setPending(sending.isPending);
    }
    return sending;
  }

  // After each render, since the form may come and go while this hook stays.
  useEffect(() => {
    if (ref.current) attach(ref.current);
  });

  useEffect(() => {
    ref.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [answers]);

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const sending = attach(event.currentTarget);
    // It counts as sent only once the action has taken it.
    if (lastDraft.current) lastDraft.current.isSent = false;
    if (sending.isPending) return;
    const form = dataOf(event.currentTarget, schema, locale, event.nativeEvent.submitter);
    const { errors } = validate(schema, form);
    if (errors) return sending.show({ errors });
    sending.isPending = true;
    setPending(true);
    void send(sending, () => action({}, form));
  }

  /** An error goes once its field is right. None comes while the visitor is typing. */
  function onInput({ currentTarget, target }: FormEvent<HTMLFormElement>) {
    const { name } = target as HTMLInputElement;
    if (!state.errors?.[name]) return;
    if (validate(schema, dataOf(currentTarget, schema, locale)).errors?.[name]) return;
    const errors = { ...state.errors };
    delete errors[name];
    if (lastDraft.current) lastDraft.current.errors = errors;
    setState({ ...state, errors });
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
      error: state.errors?.[name],
      defaultValue: typedIn(name) as Typed<Data, Name> | undefined,
      autoFocus: name === firstInvalid,
    }),
  };
}
