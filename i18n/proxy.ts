export * from './runtime/entries/proxy';
