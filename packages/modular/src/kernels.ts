import { SosError } from '@sos/rational';
import { kernelBinary } from './generated/kernel-binary.js';

/** A byte offset in the kernels' memory. */
export type Address = number;

/** What assembly/index.ts exports. Each function is described where it is defined. */
export interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  heapBase(): Address;
  usePrimes(a: number, b: number, c: number, d: number): void;
  invert(target: Address, source: Address): number;
  scale(target: Address, source: Address, length: number, factor: Address): void;
  accumulateProduct(
    target: Address,
    sign: 1 | -1,
    a: Address,
    aLength: number,
    b: Address,
    bLength: number,
    from: number,
    count: number,
  ): void;
  quotient(target: Address, a: Address, aLength: number, b: Address, bLength: number, inverse: Address): void;
  derivative(target: Address, source: Address, length: number): void;
  trimmedLength(a: Address, length: number): number;
  applyMatrix(
    target: Address,
    matrix: Address,
    rows: number,
    vector: Address,
    length: number,
    offsets: Address,
    zeros: Address,
  ): void;
  evaluateLimbs(target: Address, limbs: Address, count: number, powers: Address, length: number): void;
  gather(target: Address, source: Address, indices: Address, length: number): void;
  scatter(target: Address, source: Address, indices: Address, length: number): void;
  eliminate(
    dense: Address,
    width: number,
    pivots: Address,
    source: Address,
    firstReduced: number,
    rest: Address,
    factors: Address,
  ): number;
  makeOrthogonal(vector: Address, width: number, pivots: Address): number;
  isOrthogonal(vector: Address, row: Address): number;
  areEqual(columns: Address, others: Address, length: number): number;
  tabulateCofactors(table: Address, primes: Address, count: number): void;
  combineResidues(
    text: Address,
    residues: Address,
    entries: number,
    weights: Address,
    primes: Address,
    table: Address,
    count: number,
  ): number;
  recur(
    c: Address,
    count: number,
    width: number,
    u: Address,
    v: Address,
    states: Address,
    start: number,
    slope: number,
  ): void;
  extendRoots(roots: Address, count: number, factor: Address): void;
  transform(a: Address, length: number, roots: Address, block: 0, used: number): void;
  transformBack(a: Address, length: number, roots: Address, block: 0, used: number): void;
  accumulatePointwise(sum: Address, a: Address, b: Address, length: number): void;
  readLimbs(target: Address, text: Address, digits: number, negate: boolean): void;
  writeLimbs(text: Address, source: Address, count: number, weights: Address, cofactors: Address): void;
}

// TypeScript declares WebAssembly only along with the DOM.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { exports: unknown };
};

const compiled = new Map<string, object>();

/** The exports of a module that scripts/build-kernels.js has embedded, on a memory of their own. */
export function instantiate<Exports>(base64: string, imports?: object): Exports {
  try {
    if (!compiled.has(base64)) compiled.set(base64, new WebAssembly.Module(bytesOf(atob(base64))));
    return new WebAssembly.Instance(compiled.get(base64)!, imports).exports as Exports;
  } catch (cause) {
    throw new SosError('limit', `this computation needs WebAssembly with SIMD, which did not load: ${String(cause)}`);
  }
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function instantiateKernels(): Kernels {
  return instantiate(kernelBinary);
}

/** For work that `bigint` can do too: gives `undefined` where the kernels, or memory for them, are not to be had. */
export function withKernels<T>(start: () => T): T | undefined {
  try {
    return start();
  } catch (error) {
    if (error instanceof SosError) return undefined;
    throw error;
  }
}
