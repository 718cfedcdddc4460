export * from './runtime/entries/render';
