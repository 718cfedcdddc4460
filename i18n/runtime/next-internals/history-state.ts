// Next notes in `history.state` where each part of the page came from, and fetches it from there again.

/** How the first minors of Next 16 note it. They do so for the page itself too. */
const OLD_NOTE = /"(\/[^"]*)","refresh"/g;

/** `history.state`, fit to go with another address: the page itself is no longer tied to this one. */
export function untiedState(): unknown {
  const untie = (note: string, url: string) =>
    new URL(url, location.href).pathname === location.pathname ? 'null,null' : note;
  return JSON.parse(JSON.stringify(history.state).replace(OLD_NOTE, untie));
}

/** Whether a modal's background, or a parallel slot, would come again from a URL below `prefix`. */
export function refetchesFrom(prefix: string): boolean {
  const state = JSON.stringify(untiedState());
  return state.replace(OLD_NOTE, '["$1"]').includes(`["${prefix}`);
}
