import { instantiate, type Address } from '@sos/modular/internal';
import { SosError } from '@sos/rational';
import { kernelBinary } from './generated/kernel-binary.js';

/** The number of a monomial in its table. Equal monomials have equal numbers. */
export type Monomial = number;

/** The address of two words: where a list's own words start, and how many they are. */
export type List = number;

/** What assembly/index.ts exports. Each function is described where it is defined. Addresses from 2 GiB on arrive negative. */
export interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer };
  addBlock(variables: number): void;
  addVariable(weight: number): void;
  startTable(graded: boolean): void;
  draft(): Address;
  internDraft(): Monomial;
  exponentsOf(m: Monomial): Address;
  degreeOf(m: Monomial): number;
  product(a: Monomial, b: Monomial): Monomial;
  quotient(a: Monomial, b: Monomial): Monomial;
  divides(a: Monomial, b: Monomial): number;
  compare(a: Monomial, b: Monomial): number;

  clearMinimal(): void;
  addMinimal(leading: Monomial): void;
  addElement(leading: Monomial): number;
  minimalList(): List;
  leastDegree(): number;
  takePairs(degree: number): List;

  startMatrix(basisSize: number): Address;
  startRow(length: number): Address;
  multiplyRow(multiplier: Monomial, isPivot: boolean): void;
  nextReducer(): number;
  multiplierOf(reducer: number): Monomial;
  numberColumns(): List;
  entryList(): List;
}

function refuse(limit: number, size: number): never {
  const messages = [
    'the monomials of the Gröbner basis pass the memory limit: 4 GiB, or what the system allows',
    `the Gröbner basis passes the memory limit for monomials, at ${size} of them`,
    `a monomial passes the degree limit of ${size}`,
    `a matrix of F4 passes the limit of ${size} entries`,
  ];
  throw new SosError('limit', messages[limit]);
}

/** In JavaScript, most of a short run would pass before these loops were compiled. */
export function instantiateKernels(): Kernels {
  return instantiate(kernelBinary, { list: { refuse } });
}
