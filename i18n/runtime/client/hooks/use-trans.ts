import { useMemo, type ReactNode } from 'react';
import { renderTrans, type AnyTransProps } from '../../messages/translate/trans';
import { useMessages, type Caller } from './use-messages';

export interface TransCaller extends Caller {
  piecesInCode?: Parameters<typeof renderTrans>[3];
}

/** What `Message` and `Trans` render. */
export function useMessage(
  ns: string | undefined,
  keyPrefix: string | undefined,
  caller: TransCaller,
  props: AnyTransProps,
): ReactNode {
  return renderTrans(useMessages(ns, keyPrefix, caller).t, props, true, caller.piecesInCode);
}

const transFor = (...hook: [names: string, keyPrefix: string | undefined, caller: Caller]) =>
  function Trans(props: AnyTransProps) {
    return useMessage(...hook, props);
  };

/** One component type for all languages, so that a switch remounts nothing inside its tags. */
export const useTrans: Caller['useTrans'] = (names, keyPrefix, caller) =>
  useMemo(() => transFor(names, keyPrefix, caller), [names, keyPrefix, caller]);
