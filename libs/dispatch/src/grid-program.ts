import { Program, type Terms, type Variable } from '@gridhull/highs';
import type { Demand, DispatchProblem } from './problem';

export interface GridProgram {
  program: Program;
  /** By generator, then by step. */
  outputs: Variable[][];
  charge: Variable[];
  discharge: Variable[];
  stored: Variable[];
  curtailed: Variable[];
  /** The row of each step's power balance. */
  balance: number[];
}

/** Eqs. (7) to (14) of the interval QP paper for one forecast, with Δt, output limits and curtailment. */
export function gridProgram(
  { generators, battery, stepHours }: DispatchProblem,
  { net, curtailable }: Demand,
): GridProgram {
  const program = new Program();
  const model: GridProgram = {
    program,
    outputs: generators.map(() => []),
    charge: [],
    discharge: [],
    stored: [],
    curtailed: [],
    balance: [],
  };
  const size = net.reduce((most, power) => Math.max(most, Math.abs(power)), 0) || battery.maxCharge;
  net.forEach((demand, step) => {
    const supply = generators.map(({ min, max, linearCost, quadraticCost }, i): Terms[number] => {
      const costs = { cost: stepHours * linearCost, quadraticCost: stepHours * quadraticCost };
      return [(model.outputs[i][step] = program.variable({ lower: min, upper: max, size, ...costs })), 1];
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
    model.balance[step] = program.equate([...supply, [discharge, 1], [charge, -1], [curtailed, -1]], demand);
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
