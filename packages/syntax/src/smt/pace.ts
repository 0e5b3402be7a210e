/** Told of each step of reading, in microseconds of effort. It may ask for a pause, or throw. A `Work` is one. */
export interface Pace {
  spend(effort: number): Promise<void> | undefined;
}
