export { LocalTime } from '../client/local-time';
