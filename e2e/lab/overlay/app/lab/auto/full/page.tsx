export { Client as default } from './client';
