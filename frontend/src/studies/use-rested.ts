import type { DispatchResult, HomeScheduleResult } from '@gridhull/contracts';
import { useDebouncedValue } from '@mantine/hooks';

/** Working through more steps than this would hold up a slider. */
const MOST_LIVE_STEPS = 2000;
const REST_MS = 500;

type Planned = HomeScheduleResult | DispatchResult;

const stepsOf = (result: Planned): number =>
  (result.kind === 'dispatch' ? result.schedule.generation : result.series.load).length;

/** The result; or while a long one keeps changing, an earlier one on the same steps. Show that one dimmed. */
export function useRested<Result extends Planned>(result: Result): Result {
  const [rested] = useDebouncedValue(result, REST_MS);
  const isAlike =
    rested.start === result.start &&
    rested.stepMinutes === result.stepMinutes &&
    stepsOf(rested) === stepsOf(result);
  return isAlike && stepsOf(result) > MOST_LIVE_STEPS ? rested : result;
}
