export * from './runtime/entries/api';
