export { roundedOutwards } from './tactics/boxes/box.js';
export { Tree } from './tactics/boxes/tree.js';
