export * from './runtime/site/settings';
