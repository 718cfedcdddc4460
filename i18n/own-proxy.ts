export * from './runtime/entries/own-proxy';
