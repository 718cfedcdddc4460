import type { ReactNode } from 'react';

export function Card({
  title,
  owner,
  children,
}: {
  title: string;
  owner?: string | null;
  children: ReactNode;
}) {
  return (
    <section>
      <h2>{title}</h2>
      <p>Owned by {owner} since last year</p>
      <p>Due to {children} by Friday</p>
    </section>
  );
}
