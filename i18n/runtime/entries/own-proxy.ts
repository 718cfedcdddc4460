export { guardWith } from '../proxy/guard-with';
