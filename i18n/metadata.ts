export * from './runtime/server/metadata';
