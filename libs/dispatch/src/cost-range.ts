import type { Bounds } from '@gridhull/contracts';
import { dearestCorner, unwantedPv } from '@gridhull/sweep';
import type { Grid, GridPlan } from './grid';
import { demandOf, type Forecast, highForecast, lowForecast } from './problem';

export interface CostRange {
  range: Bounds<number>;
  /** The forecasts at which the two ends are reached. */
  forecasts: Bounds<Forecast>;
  exact: boolean;
}

/** Every net demand of the band is as good as the lowest one with more to curtail, so one solve finds the least cost. */
function cheapest(grid: Grid): { cost: number; forecast: Forecast } {
  const { problem } = grid;
  const { load, pv } = lowForecast(problem);
  const [low, high] = [demandOf(problem, { load, pv }), demandOf(problem, highForecast(problem))];
  const { cost, curtailed } = grid.plan({
    net: low.net,
    curtailable: low.net.map((net, step) => high.net[step] + high.curtailable[step] - net),
  });
  // What was spilled beyond the PV stands for more load, and then for less PV.
  const raised = low.curtailable.map((room, step) => Math.max(0, curtailed[step] - room));
  const more = raised.map((power, step) => Math.min(power, problem.load.upper[step] - load[step]));
  const lessPv = pv.map((power, step) =>
    raised[step] > more[step] ? power - low.curtailable[step] - (raised[step] - more[step]) : power,
  );
  return { cost, forecast: { load: load.map((power, step) => power + more[step]), pv: lessPv } };
}

/**
 * While no price is negative the cost rises with demand, and the two corners bound it. A negative price, as when
 * must-run output has to be stored, makes some demand a relief.
 */
export function costRange(grid: Grid, lowPlan: GridPlan, highPlan: GridPlan): CostRange {
  const { problem } = grid;
  const heavy = highForecast(problem);
  if (lowPlan.marginalPrice.every((price) => price >= 0)) {
    return {
      range: { lower: lowPlan.cost, upper: highPlan.cost },
      forecasts: { lower: lowForecast(problem), upper: heavy },
      exact: true,
    };
  }
  const { load, pv, curtailment } = problem;
  const light = { load: load.lower, pv: unwantedPv(pv, curtailment) };
  const mixed = (isHeavy: boolean[]): Forecast => {
    const pick = (part: keyof Forecast): Float64Array =>
      light[part].map((value, step) => (isHeavy[step] ? heavy[part][step] : value));
    return { load: pick('load'), pv: pick('pv') };
  };
  const isOpen = Array.from(
    light.load,
    (power, step) => power !== heavy.load[step] || light.pv[step] !== heavy.pv[step],
  );
  const dearest = dearestCorner(isOpen, (isHeavy) => grid.plan(demandOf(problem, mixed(isHeavy))).cost);
  const least = cheapest(grid);
  return {
    range: { lower: least.cost, upper: dearest.cost },
    forecasts: { lower: least.forecast, upper: mixed(dearest.isHeavy) },
    exact: dearest.exact,
  };
}
