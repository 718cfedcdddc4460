export * from './runtime/entries/urls';
