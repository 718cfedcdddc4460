export * from './runtime/server';
