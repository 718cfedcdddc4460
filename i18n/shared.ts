export * from './runtime/hooks/shared';
