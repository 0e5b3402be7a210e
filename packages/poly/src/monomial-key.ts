import type { Powers } from './powers.js';

// Searches that treat monomials as unknowns keep them in maps and sets, where a short string is the cheapest key.

/** One character, whose code is the variable's index. It is also the key of that variable as a monomial. */
export type VariableKey = string;
/** A monomial's variables in rising order, each as often as its exponent says. So its length is the degree, and '' is 1. */
export type MonomialKey = string;

export const variableKey = (index: number): VariableKey => String.fromCharCode(index);
export const indexOfKey = (variable: VariableKey): number => variable.charCodeAt(0);

export function keyOfPowers(powers: Powers): MonomialKey {
  let key = '';
  for (let k = 0; k < powers.length; k += 2) key += variableKey(powers[k]).repeat(powers[k + 1]);
  return key;
}

export function powersOfKey(key: MonomialKey): Powers {
  const powers: number[] = [];
  for (let i = 0; i < key.length; i++) {
    if (i > 0 && key[i] === key[i - 1]) powers[powers.length - 1]++;
    else powers.push(key.charCodeAt(i), 1);
  }
  return powers;
}

export function multiplyKeys(a: MonomialKey, b: MonomialKey): MonomialKey {
  let [product, i, j] = ['', 0, 0];
  while (i < a.length && j < b.length) product += a[i] <= b[j] ? a[i++] : b[j++];
  return product + a.slice(i) + b.slice(j);
}

/** a/b, if that is a monomial. */
export function divideKeys(a: MonomialKey, b: MonomialKey): MonomialKey | undefined {
  let [quotient, j] = ['', 0];
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[j]) j++;
    else quotient += a[i];
  }
  return j === b.length ? quotient : undefined;
}

export function exponentInKey(variable: VariableKey, monomial: MonomialKey): number {
  const first = monomial.indexOf(variable);
  return first < 0 ? 0 : monomial.lastIndexOf(variable) - first + 1;
}

export function squareRootOfKey(monomial: MonomialKey): MonomialKey | undefined {
  let root = '';
  for (let i = 0; i < monomial.length; i += 2) {
    if (monomial[i] !== monomial[i + 1]) return undefined;
    root += monomial[i];
  }
  return root;
}
