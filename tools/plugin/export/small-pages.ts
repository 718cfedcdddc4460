import type { Site } from '../site';
import type { Choices } from './pick-language';

// The pages that stand in for what a server would do: choose a language, and redirect.

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

const documentOf = (lang: string, head: string, body: string) =>
  `<!DOCTYPE html><html lang="${lang}"><head><meta charset="utf-8"/><meta name="viewport" content="width=device-width, initial-scale=1"/><meta name="color-scheme" content="light dark"/>${head}</head><body>${body}</body></html>\n`;

/** It has no text of its own, so no wrong language can show on the way. */
export function chooserPage(
  { config }: Site,
  script: string,
  choices: Pick<Choices, 'addresses' | 'notFoundIn'>,
  head = '',
): string {
  const prefixes = Object.entries(config.locales).flatMap(([tag, it]) =>
    it.prefix ? [[it.prefix, tag]] : [],
  );
  const all: Choices = {
    ...choices,
    fallback: config.fallback,
    cookie: config.cookie.name,
    prefixes: Object.fromEntries(prefixes),
  };
  const links = Object.entries(choices.addresses).map(([tag, address]) => {
    const { name, dir } = config.locales[tag]!;
    return `<li><a href="${escapeHtml(address)}" lang="${tag}" dir="${dir}" hreflang="${tag}">${escapeHtml(name)}</a></li>`;
  });
  return documentOf(
    config.fallback,
    `${head}<script src="${script}" data-choices="${escapeHtml(JSON.stringify(all))}"></script>`,
    `<noscript><ul style="font:1.25rem/2.5 system-ui;list-style:none;padding:2rem;text-align:center">${links.join('')}</ul></noscript>`,
  );
}

/** For an address that a server would redirect. With JavaScript it keeps the query and the hash. */
export function forwardingPage(lang: string, address: string): string {
  const target = escapeHtml(address);
  const script = `<script data-to="${target}">location.replace(document.currentScript.dataset.to+location.search+location.hash)</script>`;
  return documentOf(
    lang,
    `<meta name="robots" content="noindex"/>${script}<noscript><meta http-equiv="refresh" content="0;url=${target}"/></noscript>`,
    '',
  );
}
