export * from './runtime/proxy/guard-with';
