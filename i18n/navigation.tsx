export * from './runtime/browser/navigation';
