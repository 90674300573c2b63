import { type Fault, figure, Refusal, stepNumber } from '@gridhull/contracts';
import { forbidBoth, solve, type Variable } from '@gridhull/highs';
import { shareFault, widestShare } from '../feasibility';
import { Grid } from '../grid';
import { gridProgram } from '../grid-program';
import { cornerForecast, demandOf, type Forecast, narrowed } from '../problem';
import { RampedPlanner } from './ramped-plan';

/** The step that is furthest out of balance when all of them together are as near to it as the ramps allow. */
async function worstImbalance({ problem }: Grid, forecast: Forecast, words: string): Promise<Fault> {
  const { nameStep = stepNumber, unit = 'units' } = problem;
  const lacking: Variable[] = [];
  const spare: Variable[] = [];
  const { program, charge, discharge } = gridProgram(
    problem,
    demandOf(problem, forecast),
    (own, step, size) => [
      [(lacking[step] = own.variable({ size })), 1],
      [(spare[step] = own.variable({ size })), -1],
    ],
  );
  program.cost.fill(0);
  program.quadraticCost.fill(0);
  for (const column of [...lacking, ...spare]) program.cost[column] = 1;
  charge.forEach((column, step) => forbidBoth(program, column, discharge[step]));
  const { values = new Float64Array(program.cost.length) } = await solve(program, { seconds: 5, gap: 1e-3 });
  const misses = lacking.map((column, step) => values[column] - values[spare[step]]);
  const step = misses.reduce(
    (worst, miss, each) => (Math.abs(miss) > Math.abs(misses[worst]) ? each : worst),
    0,
  );
  const side = misses[step] > 0 ? 'short of' : 'above';
  return {
    field: 'generators',
    step,
    message: `${words}, the ramp limits leave the output at ${nameStep(step)} ${figure(Math.abs(misses[step]))} ${unit} ${side} demand. Raise a rampLimit, or add a quicker generator or a larger battery`,
  };
}

/** Without `corners`, the expected forecast is at fault. Otherwise the band is narrowed until each of them can be served. */
export async function rampRefusal(
  grid: Grid,
  forecast: Forecast,
  corners?: ((step: number) => boolean)[],
): Promise<Refusal> {
  if (!corners) return new Refusal(await worstImbalance(grid, forecast, 'for the expected forecast'));
  let share = 1;
  for (const corner of corners) {
    const serves = async (part: number): Promise<boolean> => {
      const problem = narrowed(grid.problem, part);
      return Boolean(await new RampedPlanner(new Grid(problem)).planQuickly(cornerForecast(problem, corner)));
    };
    if (!(await serves(share))) share = await widestShare(serves, share);
  }
  return new Refusal([
    await worstImbalance(grid, forecast, 'for a forecast inside the band'),
    shareFault(grid.problem, share, 'as far as a search found'),
  ]);
}
