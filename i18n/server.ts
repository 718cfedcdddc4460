export * from './runtime/entries/server';
