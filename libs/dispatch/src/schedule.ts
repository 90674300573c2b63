import type { DispatchSchedule } from '@gridhull/contracts';
import type { GridPlan } from './grid';
import { demandOf, type DispatchProblem, type Forecast } from './problem';

export function scheduleOf(
  problem: DispatchProblem,
  forecast: Forecast,
  { cost, outputs, ...flows }: GridPlan,
): { cost: number; schedule: DispatchSchedule } {
  const generators = problem.generators.map(({ name }, i) => ({ name, output: outputs[i] }));
  const inputs = {
    load: Array.from(forecast.load),
    pv: Array.from(forecast.pv),
    demand: Array.from(demandOf(problem, forecast).net),
  };
  return { cost, schedule: { ...inputs, generators, ...flows } };
}
