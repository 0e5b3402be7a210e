export { relaxedBounds } from './tactics/squares/relaxation.js';
