import { Program, type Terms, type Variable } from '@gridhull/highs';
import { withUsablePower } from '@gridhull/sweep';
import type { Demand, DispatchProblem } from './problem';
import { rampLimitInto, type Unit } from './unit';

export interface GridProgram {
  program: Program;
  /** The cost that the program leaves out. */
  fixedCost: number;
  /** By generator, then by step. */
  outputs: Variable[][];
  charge: Variable[];
  discharge: Variable[];
  stored: Variable[];
  curtailed: Variable[];
  /** The row of each step's power balance. */
  balance: number[];
}

function outputOf(
  program: Program,
  { stretches, min, max }: Unit,
  step: number,
  stepHours: number,
  size: number,
): Variable {
  const costs = stretches.map(({ price, slope }) => ({
    cost: stepHours * price,
    quadraticCost: (stepHours * slope) / 2,
  }));
  const limits = { lower: min[step], upper: max[step], size };
  if (stretches.length === 1) return program.variable({ ...limits, ...costs[0] });
  const output = program.variable(limits);
  const parts = stretches.map(({ from, to }, i): Terms[number] => [
    program.variable({ upper: to - from, size, ...costs[i] }),
    1,
  ]);
  program.equate([...parts, [output, -1]], 0);
  return output;
}

/**
 * Eqs. (7) to (14) of the interval QP paper for one forecast, with Δt, output and ramp limits, and curtailment.
 * `extraSupply` gives further terms of a step's balance.
 */
export function gridProgram(
  { generators, stepHours, ...problem }: DispatchProblem,
  { net, curtailable }: Demand,
  extraSupply?: (program: Program, step: number, size: number) => Terms,
): GridProgram {
  const battery = withUsablePower(problem.battery, stepHours);
  const program = new Program();
  const model: GridProgram = {
    program,
    fixedCost: 0,
    outputs: generators.map(() => []),
    charge: [],
    discharge: [],
    stored: [],
    curtailed: [],
    balance: [],
  };
  const size = net.reduce((most, power) => Math.max(most, Math.abs(power)), 0) || battery.maxCharge;
  net.forEach((demand, step) => {
    const supply = generators.map((unit, i): Terms[number] => {
      const output = (model.outputs[i][step] = outputOf(program, unit, step, stepHours, size));
      const ramp = stepHours * rampLimitInto(unit, step);
      if (ramp < Infinity)
        program.constrain(
          -ramp,
          [
            [output, 1],
            [model.outputs[i][step - 1], -1],
          ],
          ramp,
        );
      if (unit.max[step] > 0) model.fixedCost += stepHours * unit.fixedCost;
      return [output, 1];
    });
    const wear = { cost: stepHours * battery.wearCost, quadraticCost: stepHours * battery.wearCostQuadratic };
    const [lower, upper] =
      step === net.length - 1
        ? [battery.finalEnergy, battery.finalEnergy]
        : [battery.minEnergy, battery.capacity];
    const charge = (model.charge[step] = program.variable({ upper: battery.maxCharge, size }));
    const discharge = (model.discharge[step] = program.variable({
      upper: battery.maxDischarge,
      size,
      ...wear,
    }));
    const curtailed = (model.curtailed[step] = program.variable({ upper: curtailable[step], size }));
    const stored = (model.stored[step] = program.variable({ lower, upper, size: size * stepHours }));
    const extra = extraSupply?.(program, step, size) ?? [];
    model.balance[step] = program.equate(
      [...supply, ...extra, [discharge, 1], [charge, -1], [curtailed, -1]],
      demand,
    );
    const flow: Terms = [
      [stored, 1],
      [charge, -stepHours * battery.chargeEfficiency],
      [discharge, stepHours / battery.dischargeEfficiency],
    ];
    if (step === 0) program.equate(flow, battery.initialEnergy);
    else program.equate([...flow, [model.stored[step - 1], -1]], 0);
  });
  return model;
}
