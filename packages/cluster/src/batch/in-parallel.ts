/** The results of `run`, in the order in which they come. `width` is asked again after each. */
export async function* inParallel<Item, Result>(
  items: Iterable<Item>,
  width: () => number,
  run: (item: Item, index: number) => Promise<Result>,
): AsyncGenerator<Result, void> {
  const remaining = items[Symbol.iterator]();
  const settled: Promise<Result>[] = [];
  let [started, taken] = [0, 0];
  let wake: (() => void) | undefined;
  for (;;) {
    for (let next; started - taken < width() && !(next = remaining.next()).done;) {
      const result = run(next.value, started++);
      const settle = (): void => {
        settled.push(result);
        wake?.();
      };
      result.then(settle, settle);
    }
    if (taken === started) return;
    if (settled.length === 0) await new Promise<void>((resolve) => (wake = resolve));
    taken++;
    yield await settled.shift()!;
  }
}
