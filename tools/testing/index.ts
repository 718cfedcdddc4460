// `parlance/testing` in a generated site.

export { testDeployment } from './deploy-suite';
export * from './fixtures';
export * from './layout';
export * from './next';
export { testSite } from './site-suite';
