import { Refusal } from '@gridhull/contracts';
import { forbidBoth, type Program, type Solution, solve, solveBanded } from '@gridhull/highs';
import { changeAt, powerAt, wearAt } from '@gridhull/sweep';
import type { Grid, GridPlan } from '../grid';
import { type GridProgram, gridProgram } from '../grid-program';
import { type Demand, demandOf, type Forecast } from '../problem';
import { runningCost } from '../unit';
import { overRamped } from './steepest';

/** A share of the grid's size: power that is burnt in losses beyond it is no rounding. */
const BURNT = 1e-7;

/** The plan with one direction a step, and the steps in which no curtailment can stand in for burning power in losses. */
function readPlan(
  grid: Grid,
  demand: Demand,
  model: GridProgram,
  values: Float64Array,
  duals: Float64Array,
): { plan: GridPlan; burning: number[] } {
  const {
    battery,
    problem: { generators, stepHours },
  } = grid;
  const read = (columns: number[]): number[] => columns.map((column) => values[column]);
  const [charge, discharge, spilled] = [model.charge, model.discharge, model.curtailed].map(read);
  const outputs = model.outputs.map(read);
  const batteryPower = charge.map((power, step) =>
    powerAt(
      changeAt(power, battery, stepHours) + changeAt(-discharge[step], battery, stepHours),
      battery,
      stepHours,
    ),
  );
  const unwanted = spilled.map((power, step) => power + charge[step] - discharge[step] - batteryPower[step]);
  const costOf = (step: number): number =>
    generators.reduce(
      (sum, unit, i) => sum + runningCost(unit, step, outputs[i][step]),
      wearAt(batteryPower[step], battery),
    );
  const plan = {
    cost: stepHours * charge.reduce((sum, _, step) => sum + costOf(step), 0),
    generation: charge.map((_, step) => outputs.reduce((sum, output) => sum + output[step], 0)),
    outputs,
    batteryPower,
    stored: read(model.stored),
    curtailed: unwanted.map((power, step) => Math.max(0, Math.min(power, demand.curtailable[step]))),
    marginalPrice: model.balance.map((row) => duals[row] / stepHours),
  };
  return {
    plan,
    burning: unwanted.flatMap((power, step) =>
      power - demand.curtailable[step] > BURNT * grid.scale ? [step] : [],
    ),
  };
}

/** Plans under ramp limits, and keeps count of the work. */
export class RampedPlanner {
  /** In units of one continuous solve. */
  work = 0;

  constructor(private readonly grid: Grid) {}

  /** Through HiGHS. Undefined where the forecast cannot be served. */
  plan(forecast: Forecast): Promise<GridPlan | undefined> {
    return this.planBy(solve, forecast);
  }

  /** The same optimum by the method that is quicker for many forecasts. */
  planQuickly(forecast: Forecast): Promise<GridPlan | undefined> {
    return this.planBy(solveBanded, forecast);
  }

  private async planBy(
    solver: (program: Program) => Promise<Solution>,
    forecast: Forecast,
  ): Promise<GridPlan | undefined> {
    const { grid } = this;
    const demand = demandOf(grid.problem, forecast);
    const free = grid.plan(demand);
    if (
      overRamped(
        grid,
        free.outputs.map((output) => ({ lower: output, upper: output })),
      ).length === 0
    )
      return free;

    // A ramp can make a price negative, and burning power pay. Steps that do so get a binary, until none does.
    const oneWay: number[] = [];
    for (;;) {
      const model = gridProgram(grid.problem, demand);
      if (oneWay.length > 0 && !(await this.fixDirections(model, demand, oneWay))) return undefined;
      const { status, values, rowDuals } = await solver(model.program);
      this.work += 1;
      if (status === 'infeasible') return undefined;
      if (status !== 'optimal' || !values) throw tooHard();
      const { plan, burning } = readPlan(grid, demand, model, values, rowDuals);
      if (burning.length === 0) return plan;
      oneWay.push(...burning);
    }
  }

  /** Holds these steps to the directions of the mixed-integer optimum, which leaves a program that has prices. */
  private async fixDirections(
    { program, charge, discharge }: GridProgram,
    demand: Demand,
    steps: number[],
  ): Promise<boolean> {
    const mixed = gridProgram(this.grid.problem, demand).program;
    for (const step of steps) forbidBoth(mixed, charge[step], discharge[step]);
    const { status, values } = await solve(mixed, { gap: 1e-7 });
    this.work += 100;
    if (status === 'infeasible') return false;
    if (status !== 'optimal' || !values) throw tooHard();
    for (const step of steps)
      program.upper[values[charge[step]] > values[discharge[step]] ? discharge[step] : charge[step]] = 0;
    return true;
  }
}

const tooHard = (): Refusal =>
  new Refusal({
    field: 'generators',
    message:
      'no optimal plan under the ramp limits was found within a minute; shorten the window, lengthen the steps or merge units',
  });
