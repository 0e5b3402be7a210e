import { parsePolynomial, Polynomial } from '@sos/poly';
import { verify } from '@sos/verify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { certificate, sample, samples, squares } from '../test/exports.js';
import { CUBES, HANDMADE, NESBITT, ROOTS, STATEMENTS, STRICT } from '../test/proofs.js';
import { exportCertificate } from './export-certificate.js';
import { typesetProof } from './screen.js';
import { summarize } from './summarize.js';

const statement = (name) => STATEMENTS.find(([other]) => other === name)[1];

test.each([...samples('valid'), ...STATEMENTS, ...HANDMADE])('%s is told in every medium', async (_, proved) => {
  const lines = summarize(proved);
  expect(lines.length).toBeGreaterThan(0);
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
  const others = [await exportCertificate(proved, 'text'), JSON.stringify(await typesetProof(proved))];
  for (const text of [lines.join('\n'), ...others]) expect(text).not.toMatch(/undefined|\[object|NaN/);
});

test('known inequalities get the proofs that people write', () => {
  expect(summarize(CUBES)).toEqual(['f = 1/2*(a+b+c)*cyc((a-b)^2)']);
  expect(summarize(NESBITT)).toEqual([
    'Let f be the left side minus the right.',
    '(a+b)*(b+c)*(c+a)*f = 1/2*cyc((a+b)*(a-b)^2)',
  ]);
  expect(summarize(ROOTS).at(-1)).toBe('f = 1/2*cyc((sqrt(a) - sqrt(b))^2)');
});

test('a cyclic polynomial gets one cyclic sum, though its squares were found with no regard to symmetry', () => {
  // Each variable times the same form in the next two, with its square completed in another way each time.
  const forms = [
    [
      ['7', 'b^2+3/7*b*c+c^2'],
      ['40/7', 'b*c'],
    ],
    [
      ['7', 'c^2+3/7*a*c+a^2'],
      ['20/7', 'a*c'],
      ['20/7', 'a*c'],
    ],
    [
      ['7', 'a*b+3/7*a^2+3/7*b^2'],
      ['40/7', 'a^2+b^2'],
    ],
  ];
  const terms = forms.map((form, i) => ({ factors: [i], squares: form.map(([weight, base]) => ({ weight, base })) }));
  const f = read(
    forms.flatMap((form, i) => form.map(([weight, base]) => `${weight}*${NAMES[i]}*(${base})^2`)).join('+'),
  );
  const lines = summarize({ ...CUBES, polynomial: String(f), proof: { kind: 'cone', terms } });
  expect(lines).toEqual([expect.stringMatching(/^f = [\d/*]*cyc\(a\*\(/)]);

  expect(String(read(writtenOut(lines[0].slice(4), '', NAMES.slice(0, 3))))).toBe(String(f));
});

test('a strict claim is proved directly, and a long root is named', () => {
  expect(summarize(STRICT)).toEqual([
    'Let f be the left side.',
    'Write r1 = sqrt(a^2*b^2+b^2*c^2+c^2*a^2).',
    'f = 7/4 + (r1-1/2)^2 > 0',
  ]);
});

test('it says first that no point is left, and only if the proof shows it', () => {
  const saysSo = ([, proved]) => summarize(proved)[0].startsWith('No point');
  const names = [...samples('valid'), ...STATEMENTS, ...HANDMADE].filter(saysSo).map(([name]) => name);
  expect(names).toEqual(['empty', 'empty-domain']);
});

test("it says where the user's equalities are used", () => {
  expect(summarize(sample('cone')).at(-1)).toBe('This uses x*y = 1.');
  expect(summarize(statement('substitution'))[0]).toBe('Since 2*x + 2*y = 2, put x = 1 - y.');
});

test('a counterexample has both sides, with the digits that tell them apart', async () => {
  const refuted = {
    format: 'sos-certificate',
    version: 2,
    variables: ['x'],
    claim: ['>=', ['^', 'x', '1/2'], '1414213562374/1000000000000'],
    auxiliaries: ['r1'],
    verdict: 'negative',
    proof: { kind: 'point', point: ['2'], roots: [['1', '14142135623731/10000000000000']] },
  };
  expect(await verify(refuted)).toMatchObject({ valid: true });
  expect(summarize(refuted).join(' ')).toMatch(
    /^At x = 2 the left side is about 1.4142135623731 and the right side is +707/,
  );
});

test('a claim with no variables fails at no point', async () => {
  const refuted = {
    format: 'sos-certificate',
    version: 2,
    variables: [],
    claim: ['>', ['^', ['^', '2', '1/2'], '2'], '2'],
    auxiliaries: ['r1'],
    verdict: 'fails',
    proof: { kind: 'algebraic-point', w: 't^2-2', interval: ['1', '2'], denominator: '1', numerators: ['t'] },
  };
  expect(await verify(refuted)).toMatchObject({ valid: true });
  expect(summarize(refuted)).toEqual(['Here the left side is about 2 and the right side is 2.']);
});

test('no letter of its own is a variable too', () => {
  const renamed = (name, from, to) => {
    const text = JSON.stringify(sample(name)).replace(/\b[xy]\b/g, (letter) => to[from.indexOf(letter)]);
    return summarize(JSON.parse(text)).join(' ');
  };
  expect(renamed('descent', 'xy', 'st')).toMatch(/along s = sigma, t = tau\*sigma - sigma as sigma grows, where tau ≈/);
  expect(renamed('active-sets', 'xy', 'fd')).toMatch(/^If F were negative on the set, F\/\(1\+rho\^2\)/);
});

test('a case says what an absolute value is, and a lemma that an equality follows', () => {
  expect(summarize(statement('either'))).toContain('Case max(x, y) = x.');
  expect(summarize(statement('lemmas')).slice(0, 1)).toEqual(['Lemma: x = y.']);
});

test('a long proof is described, with where to find it', () => {
  const bases = Array.from({ length: 80 }, (_, i) => `x^${i + 1}-${i + 2}*y`);
  const f = Polynomial.sum(bases.map((base) => parsePolynomial(base).pow(2)));
  expect(summarize(certificate(['x', 'y'], String(f), { kind: 'squares', squares: squares(...bases) }))).toEqual([
    'f is a sum of 80 squares.',
    expect.stringContaining('sos export --to text'),
  ]);
});

const NAMES = ['a', 'b', 'c', 'd'];
const read = (text) => parsePolynomial(text, { variables: NAMES });
const renamed = (text, from, to) => text.replace(/\b[a-d]\b/g, (name) => to[from.indexOf(name)] ?? name);
const rotations = (names) => names.map((_, i) => [...names.slice(i), ...names.slice(0, i)]);
const orders = (names) =>
  names.length === 0 ? [[]] : names.flatMap((x, i) => orders(names.toSpliced(i, 1)).map((rest) => [x, ...rest]));

/** Writes out each cyc(…) and sym(…) by renaming letters in the text. */
function writtenOut(text, notes, names) {
  const start = text.search(/(?:cyc|sym)\(/);
  if (start < 0) return text;
  let end = start + 4;
  for (let depth = 1; depth > 0; end++) depth += { '(': 1, ')': -1 }[text[end]] ?? 0;
  const word = text.slice(start, start + 3);
  const turned = new RegExp(`Here ${word} .*? of (.*?)\\.`).exec(notes)?.[1].split(', ') ?? names;
  const images = (word === 'cyc' ? rotations : orders)(turned).map((to) =>
    renamed(text.slice(start + 3, end), turned, to),
  );
  return `${text.slice(0, start)}(${images.join('+')})${writtenOut(text.slice(end), notes, names)}`;
}

test('a printed identity is true when it is read back', async () => {
  const bases = ['1', 'a', 'a-b', '2*a-b-c', 'a^2-a*b', 'b^2-c^2', 'a*b-1', '1/2*c-1/3', 'a*b-a*c+b-c', 'c-a'];
  const conditions = ['a', 'b', 'a+b', '2*b-2*a', 'a*b+a*c', '1-c'];
  const piece = fc.record({
    weight: fc.constantFrom('1', '1/2', '3', '3/4'),
    base: fc.constantFrom(...bases),
    factors: fc.array(fc.constantFrom(...conditions), { maxLength: 2 }),
    images: fc.constantFrom((names) => [names], rotations, rotations, orders),
  });
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 3, max: 4 }),
      fc.array(piece, { minLength: 1, maxLength: 3 }),
      async (n, pieces) => {
        const names = NAMES.slice(0, n);
        const all = pieces.flatMap(({ weight, base, factors, images }) =>
          images(names).map((to) => ({
            weight,
            base: renamed(base, names, to),
            factors: factors.map((g) => renamed(g, names, to)),
          })),
        );
        const given = [...new Set(all.flatMap(({ factors }) => factors))];
        const f = Polynomial.sum(
          all.map(({ weight, base, factors }) => read([weight, base, base, ...factors].map((p) => `(${p})`).join('*'))),
        );
        const terms = all.map(({ weight, base, factors }) => ({
          factors: factors.map((g) => given.indexOf(g)),
          squares: [{ weight, base }],
        }));
        const constraints = Object.fromEntries(given.map((g) => [g, '>=']));
        const proved = { ...certificate(names, String(f), { kind: 'cone', terms }, constraints), version: 2 };
        const text = (await exportCertificate(proved, 'text')).split('Multiplying out confirms that\n\n')[1];
        const summary = summarize(proved).join('\n');
        for (const told of summary.startsWith('f =') ? [text, summary] : [text]) {
          const right = /^ *f = (.*?)(?:\n\w|$)/s.exec(told)[1].replace(/\s/g, '');
          for (const word of right.match(/cyc|sym/g) ?? []) seen.add(word);
          expect(String(read(writtenOut(right, told, names)))).toBe(String(f));
        }
      },
    ),
    { seed: 1, numRuns: 30 },
  );
  expect([...seen].sort()).toEqual(['cyc', 'sym']);
});
