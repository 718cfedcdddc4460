export { Seats as default } from './seats';
