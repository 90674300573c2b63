import type { Bounds } from '@gridhull/contracts';
import { solve } from '@gridhull/highs';
import { gridProgram } from './grid-program';
import { cornerForecast, demandOf, type DispatchProblem, type Forecast } from './problem';

export interface ReferencePlan {
  cost: number;
  outputs: number[][];
  batteryPower: number[];
  stored: number[];
}

export interface ReferenceHull {
  cost: Bounds<number>;
  generators: Bounds[];
  batteryPower: Bounds;
  stored: Bounds;
}

/** One solve through HiGHS. It shares nothing with the sweep, and has no rule for ties. */
export async function referencePlan(
  problem: DispatchProblem,
  forecast: Forecast,
): Promise<ReferencePlan | undefined> {
  const model = gridProgram(problem, demandOf(problem, forecast));
  const { status, values, objective } = await solve(model.program, { gap: 1e-12, highsOnly: true });
  if (status === 'infeasible') return undefined;
  if (status !== 'optimal' || !values) throw new Error(`HiGHS ended as ${status}`);
  return {
    cost: objective + model.fixedCost,
    outputs: model.outputs.map((steps) => steps.map((output) => values[output])),
    batteryPower: model.charge.map((charge, step) => values[charge] - values[model.discharge[step]]),
    stored: model.stored.map((stored) => values[stored]),
  };
}

/** The paper's own method, section 4.2: 4n + 2 solves at corners. Tests and the benchmark compare the sweeps with it. */
export async function referenceHull(problem: DispatchProblem): Promise<ReferenceHull> {
  const planAt = async (isHigh: (step: number) => boolean): Promise<ReferencePlan> => {
    const plan = await referencePlan(problem, cornerForecast(problem, isHigh));
    if (!plan) throw new Error('a corner of the band has no solution');
    return plan;
  };
  const [low, high] = [await planAt(() => false), await planAt(() => true)];
  const hull: ReferenceHull = {
    cost: { lower: low.cost, upper: high.cost },
    generators: low.outputs.map((lower, i) => ({ lower, upper: high.outputs[i] })),
    batteryPower: { lower: [], upper: [] },
    stored: { lower: [], upper: [] },
  };
  for (let i = 0; i < problem.baseload.length; i++) {
    hull.batteryPower.lower[i] = (await planAt((step) => step === i)).batteryPower[i];
    hull.batteryPower.upper[i] = (await planAt((step) => step !== i)).batteryPower[i];
    hull.stored.lower[i] = (await planAt((step) => step <= i)).stored[i];
    hull.stored.upper[i] = (await planAt((step) => step > i)).stored[i];
  }
  return hull;
}
