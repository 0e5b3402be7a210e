import { describe, expect, it } from 'vitest';
import { realRoots } from './real-roots.js';

describe('realRoots', () => {
  it('reads text, and narrows each distinct root to the width', async () => {
    const roots = await realRoots('x*(x^2 - 2)^2*(x^2 + 1)', { width: '1e-40' });
    expect(roots.map(({ lower }) => lower.toNumber())).toEqual([-Math.SQRT2, 0, Math.SQRT2]);
    expect(roots.every(({ lower, upper }) => upper.sub(lower).compare('1e-40') <= 0)).toBe(true);
    expect(await realRoots('7')).toEqual([]);
  });

  it('names bad input', async () => {
    await expect(realRoots('x*y')).rejects.toThrow('one variable');
    await expect(realRoots('x', { width: 0 })).rejects.toThrow('width');
  });
});
