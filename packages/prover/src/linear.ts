export { asSum } from './tactics/linear/as-sum.js';
export { weightsInRoot } from './tactics/linear/weights-in-root.js';
