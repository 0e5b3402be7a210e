import fc from 'fast-check';

/** Dense text with small coefficients. */
export const dense = (variables, degree, size = 3) => {
  let monomials = [[]];
  for (const name of variables) {
    monomials = monomials.flatMap((m) =>
      Array.from({ length: degree - m.length + 1 }, (_, e) => [...m, ...new Array(e).fill(name)]),
    );
  }
  const coefficients = fc.tuple(...monomials.map(() => fc.integer({ min: -size, max: size })));
  return fc
    .noBias(coefficients)
    .map((list) => `(${list.map((c, i) => [`(${c})`, ...monomials[i]].join('*')).join('+')})`);
};
