export { chineseRemainder, rationalReconstruction, type Congruence } from './congruences.js';
