export * from './runtime/server/api';
