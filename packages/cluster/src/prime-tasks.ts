/** The only tasks that a worker runs. Each takes four primes, and gives residues or null. */
export const PRIME_TASKS: readonly string[] = [
  'groebner/basis',
  'groebner/conversion',
  'groebner/derivation',
  'rur/parametrization',
  'rur/radical',
  'rur/shape',
];
