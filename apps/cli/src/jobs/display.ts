/** Text from a file must not move the cursor, or pass for a line of our own. */
export function printable(text: string): string {
  return text.replace(/\t/g, ' ').replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '\ufffd');
}

/** No check covers why a search stopped, so those words are shown as the file's. */
export const reasonInFile = (reason: string): string =>
  `The file gives this reason for stopping, which is not checked: ${JSON.stringify(reason)}`;

export const noteLines = (notes: readonly string[]): string[] => notes.map((note) => `  Note: ${printable(note)}`);

export const counted = (count: number | bigint, noun: string): string =>
  `${count} ${noun}${Number(count) === 1 ? '' : 's'}`;
