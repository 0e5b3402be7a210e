export { decideGoal } from './tactics/clauses/decide-goal.js';
export { Model, realOf, type Real } from './tactics/clauses/models/model.js';
