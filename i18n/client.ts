export * from './runtime/browser';
