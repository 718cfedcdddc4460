export * from './runtime/server/translations';
