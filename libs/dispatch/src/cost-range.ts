import type { Bounds } from '@gridhull/contracts';
import type { Grid, GridPlan } from './grid';
import { type Demand, demandOf, highForecast, lowForecast } from './problem';

/** The search for the dearest corner plans no more than this many steps. */
const MOST_STEPS = 500_000;

/** Every net demand of the band is as good as the lowest one with more to curtail, so one solve finds the least cost. */
function cheapest(grid: Grid, low: Demand, high: Demand): number {
  const curtailable = low.net.map((net, step) => high.net[step] + high.curtailable[step] - net);
  return grid.plan({ net: low.net, curtailable }).cost;
}

/**
 * The cost is convex, so a corner is dearest. Each step's price rises with every step's demand: a step whose price is
 * not negative at the lowest corner left belongs high, and one whose price is not positive at the highest belongs low.
 * Steps that this does not settle are branched on.
 */
function dearest(grid: Grid, light: Demand, heavy: Demand): { cost: number; exact: boolean } {
  const steps = light.net.length;
  const found = { cost: -Infinity, exact: true };
  let budget = MOST_STEPS / steps;
  const pricesAt = (isHeavy: boolean[]): number[] => {
    const pick = (part: keyof Demand): Float64Array =>
      light[part].map((value, step) => (isHeavy[step] ? heavy[part][step] : value));
    const plan = grid.plan({ net: pick('net'), curtailable: pick('curtailable') });
    found.cost = Math.max(found.cost, plan.cost);
    budget -= 1;
    return plan.marginalPrice;
  };
  const open = [
    {
      lowest: Array.from(light.net, (net, step) => net === heavy.net[step]),
      highest: Array.from(light.net, () => true),
    },
  ];
  for (let box = open.pop(); box; box = open.pop()) {
    const { lowest: before, highest: after } = box;
    const lowest = pricesAt(before).map((price, step) => before[step] || (after[step] && price >= 0));
    const highest = pricesAt(after).map((price, step) => lowest[step] || (after[step] && price > 0));
    const step = before.findIndex((isHeavy, each) => isHeavy !== after[each]);
    if (step < 0) continue;
    if (budget <= 0) return { ...found, exact: false };
    if (String([lowest, highest]) !== String([before, after])) open.push({ lowest, highest });
    else
      open.push({ lowest: lowest.with(step, true), highest }, { lowest, highest: highest.with(step, false) });
  }
  return found;
}

/**
 * While no price is negative the cost rises with demand, and the two corners bound it. A negative price, as when
 * must-run output has to be stored, makes some demand a relief.
 */
export function costRange(
  grid: Grid,
  lowPlan: GridPlan,
  highPlan: GridPlan,
): { range: Bounds<number>; exact: boolean } {
  if (lowPlan.marginalPrice.every((price) => price >= 0))
    return { range: { lower: lowPlan.cost, upper: highPlan.cost }, exact: true };
  const { problem } = grid;
  const { load, pv, curtailment } = problem;
  const high = demandOf(problem, highForecast(problem));
  // PV that can be curtailed never costs anything, so the dearest light step has as little of it as it can.
  const unwantedPv = curtailment
    ? pv.upper.map((most, step) => Math.min(most, Math.max(0, pv.lower[step])))
    : pv.upper;
  const { cost, exact } = dearest(grid, demandOf(problem, { load: load.lower, pv: unwantedPv }), high);
  return {
    range: { lower: cheapest(grid, demandOf(problem, lowForecast(problem)), high), upper: cost },
    exact,
  };
}
