export { findLandmarks, realPoints, type Landmarks, type Place } from './export/landmarks.js';
export { typeset, typesetClaim, typesetProof, type Typeset } from './export/screen.js';
export { joined, math, type Block, type Formula, type Step } from './export/steps/formula.js';
