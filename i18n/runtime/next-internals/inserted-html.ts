import { ServerInsertedHTMLContext } from 'next/navigation';
import { use, type ReactNode } from 'react';

export type InsertHtml = (render: () => ReactNode) => void;

/**
 * `useServerInsertedHTML`, as a function to call when there is something to insert. The hook would
 * cost every translated component an extra render on the server, with nothing to insert.
 */
export const useHtmlInserter = (): InsertHtml | null => use(ServerInsertedHTMLContext);
