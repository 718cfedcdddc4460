export * from './runtime/entries/client';
