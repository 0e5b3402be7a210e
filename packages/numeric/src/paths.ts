export { solvingEffort, type Arc, type Homotopy } from './paths/homotopy.js';
export { PointInDoubles } from './paths/in-doubles.js';
export { PointInFixedPoint } from './paths/in-fixed-point.js';
export { startOf, track } from './paths/track.js';
