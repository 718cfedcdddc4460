export * from './runtime/entries/locale-provider';
