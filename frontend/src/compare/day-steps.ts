import { formatLocal } from '@gridhull/series';
import { type SiteGrid, stepStart } from '../format';

export const dayOfStep = (grid: SiteGrid, step: number): string =>
  formatLocal(stepStart(grid, step), grid.timeZone).slice(0, 10);

/** The steps that start on a local date, the end excluded. A date without any gets those of the nearest day after it, or the last. */
export function stepsOfDay(grid: SiteGrid & { steps: number }, day: string): [from: number, to: number] {
  const firstWhere = (holds: (date: string) => boolean): number => {
    let [low, high] = [0, grid.steps];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(dayOfStep(grid, middle))) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const found = dayOfStep(
    grid,
    Math.min(
      grid.steps - 1,
      firstWhere((date) => date >= day),
    ),
  );
  return [firstWhere((date) => date >= found), firstWhere((date) => date > found)];
}
