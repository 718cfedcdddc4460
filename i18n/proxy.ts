export * from './runtime/proxy/create-proxy';
