import { figure, Refusal, stepNumber } from '@gridhull/contracts';
import { batteryLimitText, findShortfall, type Shortfall } from '@gridhull/sweep';
import type { Grid } from './grid';
import { demandOf, expectedForecast, type Forecast, highForecast, lowForecast } from './problem';

function shortfallOf({ problem, store, scale }: Grid, forecast: Forecast): Shortfall | undefined {
  const { net, curtailable } = demandOf(problem, forecast);
  const least = problem.generators.reduce((sum, { min }) => sum + min, 0);
  const most = problem.generators.reduce((sum, { max = Infinity }) => sum + max, 0);
  const bus = {
    least: net.map((power, step) => least - power - curtailable[step]),
    most: net.map((power) => most - power),
    scale,
  };
  return findShortfall(bus, problem.battery, store, problem.stepHours);
}

function refusalOf({ problem }: Grid, shortfall: Shortfall, forecast: string): Refusal {
  const { battery, nameStep = stepNumber, unit = 'units' } = problem;
  const { step, side, limit } = shortfall;
  const amount = figure(shortfall.amount);
  if (limit === 'finalEnergy') {
    const [miss, remedy] = side === 'lack' ? ['short of', 'Lower'] : ['above', 'Raise'];
    return new Refusal({
      field: 'battery.finalEnergy',
      step,
      message: `${forecast}, after the last step (${nameStep(step)}) the battery is ${amount} ${unit}h ${miss} ${figure(battery.finalEnergy)} ${unit}h. ${remedy} finalEnergy, or widen the generators' or the battery's limits`,
    });
  }
  const despite = batteryLimitText(shortfall, battery);
  const cause =
    side === 'lack'
      ? `demand is ${amount} ${unit} above the generators' max${despite}. Raise a max or add a generator`
      : `demand is ${amount} ${unit} below the generators' min${despite}. Lower a min or the baseload${problem.curtailment ? '' : ', or allow curtailment'}`;
  return new Refusal({ field: 'generators', step, message: `${forecast}, at ${nameStep(step)} ${cause}` });
}

/** A lack is worst with every step high and a surplus with every step low, so two corners settle the whole band. */
export function requireFeasible(grid: Grid): void {
  const forecasts = [
    [expectedForecast, 'for the expected forecast'],
    [highForecast, 'at the top of the band'],
    [lowForecast, 'at the bottom of the band'],
  ] as const;
  for (const [forecastOf, words] of forecasts) {
    const shortfall = shortfallOf(grid, forecastOf(grid.problem));
    if (shortfall) throw refusalOf(grid, shortfall, words);
  }
}
