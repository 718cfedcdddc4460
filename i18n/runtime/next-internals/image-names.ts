/**
 * What Next adds to the name of an icon or a share image inside a route group or a slot, such as
 * `-1x9k2b`. `folder` is its path below app/. Only the plugin calls this.
 */
export function imageNameSuffix(folder: string): string {
  const isHidden = (segment: string) => /^\(.*\)$|^@(?!children$)/.test(segment);
  if (!folder.split('/').some(isHidden)) return '';
  // The hash is djb2.
  let hash = 5381;
  for (const character of folder.split('')) hash = (hash * 33 + character.charCodeAt(0)) >>> 0;
  return `-${hash.toString(36).slice(0, 6)}`;
}
