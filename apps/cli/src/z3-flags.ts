/** One of z3's flags in our own words, or else the word itself. To z3, a time of 0 is no limit. */
export function fromZ3Flag(word: string): string[] {
  if (word === '-in') return ['-'];
  if (word === '-smt2' || /^-[Tt]:0+$/.test(word)) return [];
  if (/^-T:\d+$/.test(word)) return [`--total-timeout=${word.slice(3)}`];
  return /^-t:\d+$/.test(word) ? [`--timeout=${Number(word.slice(3)) / 1000}`] : [word];
}
