export type * from './runtime/entries/types';
