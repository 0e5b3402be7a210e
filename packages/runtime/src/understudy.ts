// A long search can move to another thread. An understudy runs it again from the start there, and takes over once it is
// ahead. Either way the caller sees the same effort in the same portions, so no result depends on who did the work.
import type { Environment } from './environment.js';
import { Interruption } from './faults.js';
import { Random, type RandomState } from './random.js';
import { defineTask, type Task, type TaskAddress } from './task.js';
import { withWork, type Work } from './work.js';

const PORTION = 2000;
/** A thread takes some tenths of a second to start and catch up, which only a long call repays. */
const WORTH_STARTING = 600_000;
/** The engine's compiler and collector keep most of a second core busy. With fewer, an understudy only slows the others. */
const CORES_EACH = 2;
/** The portions over which a search's part of all effort is judged. */
const WINDOW = 50;
/** Outside these, one of the two threads would have little to do. */
const [LEAST_PART, GREATEST_PART] = [0.2, 0.8];
/** In portions. What is done ahead may turn out not to be wanted. */
const LONGEST_LEAD = 500;
const NAP_MILLISECONDS = 2;

/** Places in the memory that both threads see. The first two count portions. */
const [DONE, CHARGED, DISMISSED] = [0, 1, 2];

interface Cue<Input> {
  readonly input: Input;
  readonly random: RandomState;
  readonly board: Int32Array;
}

interface Performance<Output> {
  readonly output: Output;
  readonly effort: number;
}

export type Role<Input, Output> = Task<undefined, Cue<Input>, Performance<Output> | undefined>;

/** A pool that cannot find a task runs it on the calling thread, where an understudy would wait for ever. */
const boardsOfThisThread = new WeakSet<Int32Array>();

/** `run` must spend and answer just as the caller's own search does. It fails if it has an answer that cannot be sent. */
export function defineRole<Input, Output>(
  address: TaskAddress,
  run: (input: Input, work: Work) => Promise<Output>,
): Role<Input, Output> {
  const perform = ({ input, random, board }: Cue<Input>): Promise<Performance<Output> | undefined> =>
    withWork({ threads: 1 }, async (outer) => {
      if (boardsOfThisThread.has(board)) return undefined;
      // Only the caller's own search warns of a fault.
      outer.environment.areFaultsFatal = true;
      const work: Work = outer.apart(Random.from(random), () => {
        const done = Math.min(Math.floor(work.spent / PORTION), 2 ** 31 - 1);
        Atomics.store(board, DONE, done);
        while (!Atomics.load(board, DISMISSED)) {
          if (done < Atomics.load(board, CHARGED) + LONGEST_LEAD) return undefined;
          Atomics.wait(board, DISMISSED, 0, 10 * NAP_MILLISECONDS);
        }
        throw new Interruption();
      });
      return { output: await run(input, work), effort: work.spent };
      // Whatever went wrong, the caller's own search goes on, and meets it too if it is real.
    }).catch(() => undefined);
  return defineTask({ ...address, prepare: () => perform });
}

class Understudy<Input, Output> {
  readonly board = new Int32Array(new SharedArrayBuffer(12));
  isOver = false;
  performance: Performance<Output> | undefined;

  async start(environment: Environment, role: Role<Input, Output>, input: Input, random: RandomState): Promise<void> {
    environment.understudies++;
    boardsOfThisThread.add(this.board);
    try {
      const session = await (await environment.threadPool()!).open(role, undefined);
      this.performance = await session.run({ input, random, board: this.board });
    } catch {
      // The thread was ended, or ran out of memory.
    }
    environment.understudies--;
    this.isOver = true;
  }
}

/** Unwinds a search whose understudy has finished. */
class Overtaken extends Interruption {}

/** The result of `run`, which an understudy in that role may deliver sooner. */
export async function withUnderstudy<Input, Output>(
  work: Work,
  role: Role<Input, Output>,
  inputOf: () => Input,
  run: (work: Work) => Promise<Output>,
): Promise<Output> {
  const [{ environment }, random, overtaken] = [work, work.random.state, { by: undefined as Overtaken | undefined }];
  let [charged, spentBefore] = [0, environment.spent];
  let understudy: Understudy<Input, Output> | undefined;

  const charge = async (portions: number): Promise<void> => {
    while (charged < portions) {
      charged++;
      await work.spend(PORTION);
      if (understudy) Atomics.store(understudy.board, CHARGED, charged);
      else if (charged % WINDOW === 0) consider();
    }
  };
  const consider = (): void => {
    const part = (WINDOW * PORTION) / (environment.spent - spentBefore);
    spentBefore = environment.spent;
    if (spentBefore < WORTH_STARTING || CORES_EACH * (environment.understudies + 2) > environment.threads) return;
    if (part < LEAST_PART || part > GREATEST_PART) return;
    understudy = new Understudy();
    understudy.board[CHARGED] = charged;
    void understudy.start(environment, role, inputOf(), random);
  };
  const follow = async (): Promise<void> => {
    await charge(Math.floor(own.spent / PORTION));
    if (!understudy || Atomics.load(understudy.board, DONE) < charged) return;
    while (!understudy.isOver) {
      const done = Atomics.load(understudy.board, DONE);
      await (done > charged ? charge(done) : environment.nap(NAP_MILLISECONDS));
    }
    if (understudy.performance) throw (overtaken.by = new Overtaken());
  };
  const own: Work = work.apart(work.random, () =>
    own.spent >= (charged + 1) * PORTION ? follow() : environment.pauseIfDue(),
  );

  try {
    const { output, effort } = await run(own).then(
      (result) => ({ output: result, effort: own.spent }),
      (error: unknown) => {
        if (error === overtaken.by && understudy?.performance) return understudy.performance;
        throw error;
      },
    );
    await charge(Math.floor(effort / PORTION));
    await work.spend(effort - charged * PORTION);
    return output;
  } finally {
    if (understudy) Atomics.store(understudy.board, DISMISSED, 1);
  }
}
