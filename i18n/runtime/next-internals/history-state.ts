/**
 * Whether a modal's background, or a parallel slot, came from a URL below `prefix`. Next would
 * fetch it from there again, in that URL's language. It notes that URL only in `history.state`.
 */
export const refetchesFrom = (prefix: string): boolean =>
  JSON.stringify(history.state).includes(`["${prefix}`);
