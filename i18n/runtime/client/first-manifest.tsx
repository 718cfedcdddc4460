'use client';

const putFirst = (link: HTMLElement | null) => void (link && document.head.prepend(link));

/** A browser takes the first manifest in the head, and Next's own link names no language. */
export const FirstManifest = ({ href }: { href: string }) => (
  <link ref={putFirst} rel="manifest" href={href} crossOrigin="use-credentials" />
);
