import { Refusal } from '@gridhull/contracts';

/** Does `work`, and puts the faults of its refusal under `field`. */
export function within<Result>(field: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? error.within(field) : error;
  }
}

/** Does every piece of work, so that one refusal can carry the faults of all. */
export function together<Results extends unknown[]>(
  ...work: { [Index in keyof Results]: () => Results[Index] }
): Results {
  const refusals: Refusal[] = [];
  const results = work.map((piece) => {
    try {
      return piece();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return refusals.push(error);
    }
  });
  if (refusals.length > 0) throw new Refusal(refusals.flatMap(({ faults }) => faults));
  return results as Results;
}

/** `1 step`, `2 steps` */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
