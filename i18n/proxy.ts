export { createProxy, type Guard, type Visit } from './routing/proxy';
