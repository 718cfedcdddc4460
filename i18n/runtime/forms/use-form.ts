import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation';
import {
  useActionState,
  useEffect,
  useRef,
  useState,
  useTransition,
  type SubmitEvent,
} from 'react';
import { validate, type FormSchema, type FormState } from './validation';
import { restoreDraft, saveDraft } from './draft';

type Action<Result> = (previous: FormState<Result>, form: FormData) => Promise<FormState<Result>>;

/** Checks a form in the browser, then sends it. Without JavaScript the action does it all. */
export function useForm<Result>(schema: FormSchema, action: Action<Result>) {
  const [posted, post] = useActionState(action, {});
  const [state, setState] = useState(posted);
  const [pending, startTransition] = useTransition();
  const ref = useRef<HTMLFormElement>(null);

  useEffect(() => {
    ref.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [state]);

  useEffect(() => void (ref.current && restoreDraft(ref.current)), []);

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (pending) return;
    const form = new FormData(event.currentTarget, event.nativeEvent.submitter);
    const { errors } = validate(schema, form);
    if (errors) return setState({ errors });
    startTransition(async () => {
      try {
        setState(await action({}, form));
      } catch (error) {
        unstable_rethrow(error);
        // An error page would throw away what was typed.
        const deployed = unstable_isUnrecognizedActionError(error);
        if (deployed) addEventListener('pagehide', () => ref.current && saveDraft(ref.current));
        setState({
          errors: { '': { key: deployed ? 'validation:reload' : 'validation:notSent' } },
        });
      }
    });
  }

  const firstInvalid = Object.keys(posted.typed ?? {}).find((name) => posted.errors?.[name]);
  return {
    result: state.result,
    error: state.errors?.[''],
    pending,
    formProps: { ref, action: post, onSubmit, noValidate: true },
    field: (name: string) => ({
      name,
      error: state.errors?.[name],
      defaultValue: posted.typed?.[name],
      autoFocus: name === firstInvalid,
    }),
  };
}
