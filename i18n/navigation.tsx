export * from './runtime/entries/navigation';
