export * from './barrel';
export * from './beside';
