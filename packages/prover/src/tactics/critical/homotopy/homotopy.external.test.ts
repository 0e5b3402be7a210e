import { Random } from '@sos/runtime/internal';
import { verify } from '@sos/verify';
import { verifyByReference } from '@sos/verify/reference';
import { expect, test } from 'vitest';
import { writePari } from '../../../../../export/src/pari/script.js';
import { runOn } from '../../../../../export/test/exports.js';
import { table } from '../../../../../certify/test/corpus.js';
import { certify, exportCertificate } from '../../../../../certify/dist/index.js';

const gp = (script) => runOn('gp', ['-q', '-f'], 'proof.gp', script).out;

test('PARI/GP accepts the boxes of a member of Table 1', async () => {
  const certificate = await certify(table('table1-n3-s1'), { method: 'homotopy' });
  expect(gp(await exportCertificate(certificate, 'pari'))).toMatch(/\nvalid\n$/);
});

test.each([
  // In so fine a unit, an inverse in doubles cannot tell the last radius from the next.
  ['box-solution', 'x^4 + y^4 - 4*x*y + x/3 + 400000', (box) => box.imaginary, 44],
  ['box-solution', 'x^6 + 2*y^6 - 4*x^2*y^3 + x*y - y + 400000', (box) => !box.imaginary, 4],
  ['box-sign', 'x^4 + y^4 - 4*x*y + 2 + 1/10^9', (box) => !box.imaginary && box.real[0] !== '0', 4],
])('all three checkers stop at the same radius, by the rule %s, for %s', async (rule, claim, isChosen, more) => {
  const { proof, ...statement } = await certify(claim, { method: 'homotopy' });
  const place = proof.boxes.findIndex(isChosen);
  const { bits, real, imaginary } = proof.boxes[place];
  const finer = (parts) => parts?.map((part) => String(BigInt(part) << BigInt(more)));
  const withRadius = (radius) => {
    const box = { bits: bits + more, radius, real: finer(real), ...(imaginary && { imaginary: finer(imaginary) }) };
    return { ...statement, proof: { ...proof, boxes: proof.boxes.with(place, box) } };
  };
  let [good, bad] = [2 ** (more + 1), 2 ** 53 - 1];
  while (bad - good > 1) {
    const middle = good + Math.floor((bad - good) / 2);
    if ((await verify(withRadius(middle))).valid) good = middle;
    else bad = middle;
  }
  expect(verifyByReference(withRadius(good)).valid).toBe(true);
  expect(gp(writePari(withRadius(good)))).toMatch(/\nvalid\n$/);
  expect(await verify(withRadius(bad))).toMatchObject({ rule });
  expect(verifyByReference(withRadius(bad))).toMatchObject({ rule });
  expect(gp(writePari(withRadius(bad)))).toContain(`the rule ${rule} fails`);
});

test('agrees with the exact method on random polynomials', async () => {
  const random = new Random(1);
  const verdicts = new Set();
  for (let trial = 0; trial < 12; trial++) {
    const term = () => `(${random.int(9) - 4})*x^${random.int(3)}*y^${random.int(2)}`;
    const claim = `x^4 + y^4 + x*y + ${Array.from({ length: 5 }, term).join(' + ')} + ${random.int(12)}.001`;
    const { verdict } = await certify(claim, { method: 'homotopy' });
    expect(verdict, claim).toBe((await certify(claim, { method: 'critical' })).verdict);
    verdicts.add(verdict);
  }
  expect(verdicts).toEqual(new Set(['nonnegative', 'negative']));
});

test('gives equal bytes on one thread and on two', async () => {
  const names = [...'abcdefg'];
  const claim = `${names.map((x, i) => `${x}^4 + ${x}*${names[(i + 1) % 7]} + ${x}/${i + 2}`).join(' + ')} + 20`;
  const onOne = await certify(claim, { method: 'homotopy', threads: 1 });
  expect(onOne.proof.kind).toBe('enclosures');
  expect(await certify(claim, { method: 'homotopy', threads: 2 })).toEqual(onOne);
});
