export * from './runtime/entries/validation';
