export * from './runtime/entries/settings';
