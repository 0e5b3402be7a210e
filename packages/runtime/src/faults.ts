import { SosError } from '@sos/rational';

/** What a call does about faults. */
export interface FaultPolicy {
  readonly areFaultsFatal: boolean;
  warnOnce(subject: string, message: string): void;
}

/** Unwinds a search on purpose. */
export class Interruption extends Error {}

/** Input is refused before a search starts, so inside one these mean a bug. */
const CODES_OF_BUGS = ['internal', 'invalid-argument', 'division-by-zero'];

const thrownByCaller = new WeakSet<Error>();

/** The result of a search, or `undefined` if a bug made it throw. No verdict rests on a search, so the others may go on. */
export async function unlessFaulty<T>(
  work: { readonly environment: FaultPolicy },
  name: string,
  run: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await run();
  } catch (error) {
    if (work.environment.areFaultsFatal || !isFault(error)) throw error;
    work.environment.warnOnce(name, `${name} failed and is left out, which is a bug in sos: ${String(error)}`);
    return undefined;
  }
}

/** Calls a function of the library's caller. What that throws is no fault of a search, and ends the call. */
export function callBack<Argument>(callback: ((argument: Argument) => void) | undefined, argument: Argument): void {
  try {
    callback?.(argument);
  } catch (error) {
    if (error instanceof Error) thrownByCaller.add(error);
    throw error;
  }
}

/** A `RangeError` is a limit of the engine. */
function isFault(error: unknown): boolean {
  if (!(error instanceof Error) || thrownByCaller.has(error)) return false;
  if (error instanceof SosError) return CODES_OF_BUGS.includes(error.code);
  return !(error instanceof Interruption || error instanceof RangeError);
}
