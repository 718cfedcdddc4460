export * from './runtime/entries/metadata';
