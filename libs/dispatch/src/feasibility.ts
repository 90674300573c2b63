import { type Fault, figure, Refusal, stepNumber } from '@gridhull/contracts';
import { batteryLimitText, findShortfall, type Shortfall } from '@gridhull/sweep';
import type { Grid } from './grid';
import {
  demandOf,
  type DispatchProblem,
  expectedForecast,
  type Forecast,
  highForecast,
  lowForecast,
  narrowed,
} from './problem';

/** Shares are given in this many parts, rounded down. */
const SHARE_PARTS = 1000;

function shortfallOf({ problem, store, scale }: Grid, forecast: Forecast): Shortfall | undefined {
  const { net, curtailable } = demandOf(problem, forecast);
  const fleet = (limit: 'min' | 'max', step: number): number =>
    problem.generators.reduce((sum, unit) => sum + unit[limit][step], 0);
  const bus = {
    least: net.map((power, step) => fleet('min', step) - power - curtailable[step]),
    most: net.map((power, step) => fleet('max', step) - power),
    scale,
  };
  return findShortfall(bus, problem.battery, store, problem.stepHours);
}

/** The widest share below `failing` that `serves`, given that a band of no width does. */
export async function widestShare(
  serves: (share: number) => boolean | Promise<boolean>,
  failing = 1,
): Promise<number> {
  let [good, bad] = [0, Math.round(failing * SHARE_PARTS)];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (await serves(middle / SHARE_PARTS)) good = middle;
    else bad = middle;
  }
  return good / SHARE_PARTS;
}

export function shareFault({ bandShare = 1 }: DispatchProblem, share: number, caveat?: string): Fault {
  const widest = Math.floor(share * bandShare * SHARE_PARTS + 1e-9) / SHARE_PARTS;
  const message = `the widest share of the band that can be served is ${figure(100 * widest)}%${caveat ? `, ${caveat}` : ''}; set bandShare to ${widest} to run it`;
  return { field: 'bandShare', message, choices: [String(widest)] };
}

function faultOf({ problem }: Grid, shortfall: Shortfall, forecast: string): Fault {
  const { battery, nameStep = stepNumber, unit = 'units' } = problem;
  const { step, side, limit } = shortfall;
  const amount = figure(shortfall.amount);
  if (limit === 'finalEnergy') {
    const [miss, remedy] = side === 'lack' ? ['short of', 'Lower'] : ['above', 'Raise'];
    return {
      field: 'battery.finalEnergy',
      step,
      message: `${forecast}, after the last step (${nameStep(step)}) the battery is ${amount} ${unit}h ${miss} ${figure(battery.finalEnergy)} ${unit}h. ${remedy} finalEnergy, or widen the generators' or the battery's limits`,
    };
  }
  const despite = batteryLimitText(shortfall, battery);
  const cause =
    side === 'lack'
      ? `demand is ${amount} ${unit} above the generators' max${despite}. Raise a max or add a generator`
      : `demand is ${amount} ${unit} below the generators' min${despite}. Lower a min or the baseload${problem.curtailment ? '' : ', or allow curtailment'}`;
  return { field: 'generators', step, message: `${forecast}, at ${nameStep(step)} ${cause}` };
}

/** A lack is worst with every step high and a surplus with every step low, so two corners settle the whole band. */
export async function requireFeasible(grid: Grid): Promise<void> {
  const { problem } = grid;
  const expected = shortfallOf(grid, expectedForecast(problem));
  if (expected) throw new Refusal(faultOf(grid, expected, 'for the expected forecast'));
  const shortfalls = (band: DispatchProblem): (Shortfall | undefined)[] =>
    [highForecast(band), lowForecast(band)].map((corner) => shortfallOf(grid, corner));
  const faults = shortfalls(problem).flatMap((shortfall, i) =>
    shortfall ? [faultOf(grid, shortfall, `at the ${i === 0 ? 'top' : 'bottom'} of the band`)] : [],
  );
  if (faults.length === 0) return;
  const share = await widestShare((part) => !shortfalls(narrowed(problem, part)).some(Boolean));
  const hasRamps = problem.generators.some(({ rampLimit }) => rampLimit < Infinity);
  throw new Refusal([...faults, shareFault(problem, share, hasRamps ? 'ramp limits aside' : undefined)]);
}
