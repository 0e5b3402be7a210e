import { readFileSync } from 'node:fs';
import { verifyResult } from '@sos/certify';
import { expect, test } from 'vitest';
import { playground } from './browser.js';

const open = playground();

test('draws the flow with the proved region, which goes when the system changes', async () => {
  const page = await open({ system: "x' = -y\ny' = x + (x^2 - 1)*y", degree: '2' });
  await page.locator('.verdict.good').waitFor();
  await page.locator('.verdict.running').waitFor({ state: 'detached' });
  expect(await page.locator('.verdict h2').textContent()).toBe('Asymptotically stable');
  // The picture's centre is the origin, and its corner lies outside the cycle.
  const covers = (x, y) => page.locator('.proved').evaluate((path, point) => path.isPointInFill(point), { x, y });
  expect([await covers(200, 180), await covers(10, 10)]).toEqual([true, false]);
  expect((await page.locator('.stream').getAttribute('d')).length).toBeGreaterThan(1000);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Result', exact: true }).click(),
  ]);
  expect(await verifyResult(JSON.parse(readFileSync(await file.path(), 'utf8')))).toEqual({ valid: true });

  await page.locator('#system').fill("x' = y\ny' = x - y");
  expect(await page.locator('.proved, .verdict').count()).toBe(0);
  await page.getByRole('button', { name: 'Prove', exact: true }).click();
  expect(await page.locator('.verdict.bad h2').textContent()).toBe('Unstable');
  await page.getByLabel('Minimum').click();
  await page.getByRole('button', { name: 'Minimise' }).waitFor();
});
