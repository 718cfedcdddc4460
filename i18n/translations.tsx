export * from './runtime/entries/translations';
