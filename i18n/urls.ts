export * from './runtime/site/urls';
