export { Float } from './float.js';
