export { deriveCompleteness, type DerivationStep } from './completeness.js';
export { countSolutions } from './count.js';
export { encloseNear, RADIUS, ROOM, stepFrom } from './numerical/enclose.js';
export { randomAngle } from './numerical/system.js';
export { parametrize } from './parametrize.js';
export { shapeBasis } from './shape-basis.js';
