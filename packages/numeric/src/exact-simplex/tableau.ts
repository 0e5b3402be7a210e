import { bitLength, gcd } from '@sos/rational';
import { combined, divided, ZERO, type Bound, type Unknown, type Value } from './unknown.js';

/** Sparse rows of integers that give the basic unknowns in terms of the others, and values that meet those rows. */
export class Tableau<Tag> {
  /** Holds every unknown that is out of its bounds. */
  readonly suspects = new Set<Unknown<Tag>>();
  /** A sum that keeps its row, though it has no bounds. */
  objective: Unknown<Tag> | undefined;
  /** Not yet spent. */
  effort = 0;

  wake(unknown: Unknown<Tag>): void {
    [unknown.isDormant, unknown.level, unknown.row] = [false, ZERO, { scale: 1n, entries: new Map(unknown.sum) }];
    for (const [part, coefficient] of unknown.sum!) {
      part.users.add(unknown);
      if (!part.row) unknown.level = combined(1n, unknown.level, coefficient, part.level);
    }
    for (const [part] of unknown.sum!) if (part.row) this.#eliminate(part, unknown, part.level);
    this.#reduce(unknown, unknown.scale);
  }

  putToSleep(unknown: Unknown<Tag>): void {
    for (const part of unknown.row!.entries.keys()) part.users.delete(unknown);
    [unknown.row, unknown.isDormant] = [undefined, true];
  }

  /** Gives the value of the bound to its unknown, which has no row. */
  moveTo({ unknown, value }: Bound<Tag>): void {
    const step = combined(1n, value, -1n, unknown.level);
    unknown.level = value;
    for (const user of this.#usersOf(unknown))
      user.level = combined(1n, user.level, user.row!.entries.get(unknown)!, step);
  }

  /** Moves `entering` until a basic unknown is at this bound, and gives it that one's row. */
  pivot({ unknown: leaving, value }: Bound<Tag>, entering: Unknown<Tag>): void {
    const { scale, entries } = leaving.row!;
    const pivot = entries.get(entering)!;
    entries.delete(entering);
    entering.users.delete(leaving);
    entries.set(leaving, -scale);
    for (const [unknown, coefficient] of entries) {
      if (pivot > 0n) entries.set(unknown, -coefficient);
      unknown.users.delete(leaving);
      unknown.users.add(entering);
    }
    const sign = pivot < 0n ? -1n : 1n;
    const gain = combined(sign * scale, value, -sign, leaving.level);
    [leaving.row, entering.row] = [undefined, { scale: sign * pivot, entries }];
    [leaving.level, entering.level] = [value, combined(1n, gain, sign * pivot, entering.level)];
    this.suspects.add(entering);
    for (const user of this.#usersOf(entering)) {
      // Both rows were in lowest terms, so a common factor of the new one divides the old scale.
      const before = user.scale;
      this.#eliminate(entering, user, gain);
      this.#reduce(user, before);
    }
  }

  /** Those that still need their rows, as the unknown is about to move. */
  #usersOf({ users }: Unknown<Tag>): ReadonlySet<Unknown<Tag>> {
    for (const user of users) {
      if (user.sum && !user.lower && !user.upper && user !== this.objective) this.putToSleep(user);
      else this.suspects.add(user);
    }
    this.effort += 1.5 * users.size;
    return users;
  }

  /** Puts the row of `solved` in its place in the row of `user`, whose level does not yet count this gain in its level. */
  #eliminate(solved: Unknown<Tag>, user: Unknown<Tag>, gain: Value): void {
    const [source, row] = [solved.row!, user.row!];
    const { entries } = row;
    const common = source.scale === 1n ? 1n : gcd(source.scale, entries.get(solved)!);
    const [factor, stretch] = [entries.get(solved)! / common, source.scale / common];
    entries.delete(solved);
    solved.users.delete(user);
    row.scale *= stretch;
    user.level = combined(stretch, user.level, factor, gain);
    if (stretch !== 1n) entries.forEach((coefficient, unknown) => entries.set(unknown, coefficient * stretch));
    const isUnit = factor === 1n;
    source.entries.forEach((coefficient, unknown) => {
      const earlier = entries.get(unknown);
      const term = isUnit ? coefficient : factor * coefficient;
      const sum = earlier === undefined ? term : earlier + term;
      if (earlier === undefined) unknown.users.add(user);
      if (earlier === undefined || sum !== 0n) entries.set(unknown, sum);
      else {
        entries.delete(unknown);
        unknown.users.delete(user);
      }
    });
    this.effort += 0.5 + source.entries.size / 6;
  }

  /** Divides a row by the common factor of its entries and of `content`, which divides its scale. */
  #reduce(user: Unknown<Tag>, content: bigint): void {
    if (content === 1n) return;
    const row = user.row!;
    const { entries } = row;
    const words = bitLength(row.scale) / 64;
    this.effort += entries.size * (0.1 + words / 6) + 2 * words;
    for (const coefficient of entries.values()) {
      if (coefficient % content !== 0n && (content = gcd(content, coefficient)) === 1n) return;
    }
    row.scale /= content;
    user.level = divided(user.level, content);
    entries.forEach((coefficient, unknown) => entries.set(unknown, coefficient / content));
  }
}
