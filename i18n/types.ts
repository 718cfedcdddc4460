export type * from './runtime/site/types';
