export * from './runtime/forms/validation';
