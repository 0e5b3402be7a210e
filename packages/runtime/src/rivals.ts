import { Interruption, unlessFaulty } from './faults.js';
import type { Work } from './work.js';

/** A row in a table of who runs when. */
export interface Turn {
  /** What a warning calls it. */
  readonly name?: string;
  /** Whether it takes part. By default it does. */
  readonly when?: boolean;
  /** Its part of the effort, relative to the others'. The default is 1. */
  readonly share?: number;
  /** Effort that the others get before it starts. */
  readonly delay?: number;
}

/** A search that ends with an answer, or with `undefined` when it gives up. One that meets a bug gives up too. */
export interface Rival<T> extends Turn {
  readonly run: (work: Work) => Promise<T | undefined>;
}

/** How far a rival may get ahead in one turn. Shorter turns would only waste the processor's cache. */
const TURN = 20_000;

/** Unwinds a search that is no longer wanted. */
class Dismissed extends Interruption {}

interface Runner {
  position: number;
  resume: () => void;
}

/**
 * The first answer of several searches that take turns. One runs at a time, and turns end by counted effort,
 * so the winner depends neither on the clock nor on the number of threads.
 */
export async function firstAnswer<T>(work: Work, rivals: readonly Rival<T>[]): Promise<T | undefined> {
  const waiting: Runner[] = [];
  let outcome: { answer: T } | { error: unknown } | undefined;

  const passTurn = (): void => {
    waiting.sort((a, b) => a.position - b.position);
    waiting.shift()?.resume();
  };
  const awaitTurn = async (runner: Runner): Promise<void> => {
    const { progress } = work.environment;
    await new Promise<void>((resolve) => {
      runner.resume = resolve;
      waiting.push(runner);
    });
    if (outcome) throw new Dismissed();
    if (progress && progress !== work.environment.progress) work.environment.report(progress);
  };

  const present = rivals.filter(({ when = true }) => when);
  const finished = present.map(async ({ name = 'a search', share = 1, delay = 0, run }) => {
    const runner: Runner = { position: delay, resume: () => undefined };
    const branch = work.branch((effort) => {
      runner.position += effort / share;
      if (outcome || !waiting.some((other) => other.position + TURN < runner.position)) return undefined;
      const turn = awaitTurn(runner);
      passTurn();
      return turn;
    });
    try {
      await awaitTurn(runner);
      const answer = await unlessFaulty(work, name, () => run(branch));
      if (answer !== undefined) outcome ??= { answer };
    } catch (error) {
      outcome ??= { error };
    }
    passTurn();
  });
  passTurn();
  await Promise.all(finished);
  if (outcome && 'error' in outcome) throw outcome.error;
  return outcome?.answer;
}

/** The result of `run`, or `undefined` if it needs more than the effort allowed. */
export async function withinEffort<T>(
  work: Work,
  allowed: number,
  run: (work: Work) => Promise<T>,
): Promise<T | undefined> {
  let exhausted: Dismissed | undefined;
  const branch: Work = work.branch(() => {
    if (branch.spent > allowed) throw (exhausted ??= new Dismissed());
    return undefined;
  });
  try {
    return await run(branch);
  } catch (error) {
    if (exhausted && error === exhausted) return undefined;
    throw error;
  }
}
