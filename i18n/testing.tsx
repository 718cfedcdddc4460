export * from './runtime/testing/render-in-locale';
