import type { ReactNode } from 'react';

export function PageIntro(props: { title: string; lead?: ReactNode; children?: ReactNode }) {
  return (
    <div className="max-w-2xl min-w-0">
      <h1 className="text-4xl sm:text-5xl">{props.title}</h1>
      <p className="mt-5 text-lg text-muted sm:text-xl">{props.lead}</p>
      {props.children && (
        <div className="mt-8 grid gap-3 sm:flex sm:flex-wrap">{props.children}</div>
      )}
    </div>
  );
}
