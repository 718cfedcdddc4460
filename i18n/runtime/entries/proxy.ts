export { createProxy, type Guard, type Visit } from '../proxy/create-proxy';
