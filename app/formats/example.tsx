import type { ReactNode } from 'react';

interface Props {
  call: string;
  /** The message as the catalog has it. */
  message?: string;
  children: ReactNode;
}

/** A result beside the call and the message that make it. */
export function Example({ call, message, children }: Props) {
  return (
    <div className="grid items-center gap-x-8 gap-y-2 border-t border-line py-4 last:pb-0 md:grid-cols-[2fr_3fr]">
      <div className="min-w-0 font-medium">{children}</div>
      <div translate="no" className="min-w-0 space-y-1 rounded-xl bg-well px-4 py-3 text-sm">
        <code className="block">{call}</code>
        {message && <p className="text-accent">{isolateMarkup(message)}</p>}
      </div>
    </div>
  );
}

/** Braces and tags would be scrambled by the right-to-left text around them. */
const isolateMarkup = (message: string) =>
  message
    .split(/(\{\{.*?\}\}|\$t\(.*?\)|<.*?>)/)
    .map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

export function Examples({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="card">
      <h2 className="mb-6 text-2xl">{title}</h2>
      {children}
    </section>
  );
}
