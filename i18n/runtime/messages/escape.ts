// A value must stay text, but i18next looks for `$t()` in it and `Trans` for tags. So its syntax
// characters travel as `\u0024` and the like, and come back as the last step. That form is JSON's,
// which also carries a value safely through `$t(key, {"name": "{{name}}"})`.

export const protect = (value: string): string =>
  value.replace(
    /[$&(){}<>"'\\\0-\x1f]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const restore = (text: string): string =>
  text.replace(/\\u00([0-7][\da-f])/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
