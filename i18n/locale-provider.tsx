export * from './runtime/locale-provider';
