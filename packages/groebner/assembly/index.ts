export {
  addBlock,
  addVariable,
  compare,
  degreeOf,
  divides,
  draft,
  exponentsOf,
  internDraft,
  product,
  quotient,
  startTable,
} from './monomials';
export { addElement, addMinimal, clearMinimal, leastDegree, minimalList, takePairs } from './pairs';
export {
  entryList,
  multiplierOf,
  multiplyRow,
  nextReducer,
  numberColumns,
  startMatrix,
  startRow,
} from './preprocessing';
