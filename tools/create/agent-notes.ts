const NOTES = `## Languages

This site speaks several languages, with Parlance. Its manual is in \`node_modules/parlance/docs/\`.

- Write no text for visitors in the code. Put it in the source language's \`i18n/locales/<tag>/<namespace>.json\`.
- On the server: \`const { t, format } = await createTranslation('shop')\`, from \`i18n/server\`. In a client component: \`useTranslation('shop')\`, from \`i18n/client\`.
- Keep a sentence in one message, with \`{{values}}\`, \`<tags>\` for \`Trans\`, and \`_one\` and \`_other\` for a count.
- Take \`Link\`, \`useRouter\` and \`usePathname\` from \`i18n/navigation\`, and \`redirect\` from \`i18n/server\`.
- Show numbers, prices and dates with \`format\`. Use logical classes, such as \`ms-2\` and \`text-start\`.
- \`npm run -s i18n -- convert --json\` rewrites what it can, and lists each place that is left, with its cure. End with \`npm run i18n -- check\`.
`;

/** A site's AGENTS.md, with what a coding agent must know in order to write translated code. */
export const withAgentNotes = (own?: string): string =>
  own ? `${own.trimEnd()}\n\n${NOTES}` : NOTES;
