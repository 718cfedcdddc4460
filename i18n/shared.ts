export * from './runtime/entries/shared';
