// An ICU message as icu.ts compiles it on the server, and translate/icu.ts fills it in on either side.

/** Starts a message that is compiled. JSON follows. */
export const ICU_MARK = '\x01';

export type Cases = Record<string, Part[]>;

export type Part =
  | string
  | [kind: '#']
  | [kind: 'value', name: string]
  | [kind: 'number' | 'date', name: string, options: { style?: string; scale?: number }]
  | [kind: 'select', name: string, cases: Cases]
  | [kind: 'cardinal' | 'ordinal', name: string, cases: Cases, offset: number];

export type Compiled = [language: string, formatsAs: string, parts: Part[]];
