import { loadHighs } from '@gridhull/highs';
import {
  basicSolution,
  compactSolution,
  NlpBudget,
  type NlpProblem,
  nlpProblemOf,
  parameterBounds,
  refinedSolution,
  rowStatus,
} from '@gridhull/parametric';
import { type Benchmark, duration, requireAgreement, time, type Timing } from './measure';

/**
 * A made-up problem of the kind in section 4.3 of Narciso and Pistikopoulos, with n = p = `size`. Row j passes through
 * the unconstrained minimiser x = 0 at θⱼ = 0. Only the first `binding` rows ever bind, in all their combinations.
 */
function madeUp(size: number, binding: number): NlpProblem {
  const indices = [...Array(size).keys()];
  const identity = indices.map((i) => indices.map((k) => Number(i === k)));
  return nlpProblemOf({
    objective: indices.map((i) => `exp(x${i + 1}) - x${i + 1} + x${i + 1}^2`).join(' + '),
    A: identity.map((row) => row.map((entry) => entry || 0.02)),
    b: indices.map((j) => (j < binding ? 0 : 3)),
    F: identity,
    parameterSet: {
      A: [...identity, ...identity.map((row) => row.map((entry) => -entry))],
      b: [...indices, ...indices].map(() => 1),
    },
  });
}

/** The compact, the basic and the refined stage, each without those before it. */
async function timeStages(size: number, binding: number): Promise<Timing<unknown>[]> {
  const problem = madeUp(size, binding);
  const stage = <Output>(work: () => Output | Promise<Output>): Promise<Timing<Output>> =>
    time(() => problem, work, { runs: 3 });
  const compact = await stage(() => compactSolution(problem));
  const [solution] = compact.outputs;
  const basic = await stage(async () => {
    const budget = new NlpBudget();
    return basicSolution(
      problem,
      solution,
      await rowStatus(problem, solution, parameterBounds(problem), budget),
      budget,
    );
  });
  const refined = await stage(() =>
    refinedSolution(problem, solution, basic.outputs[0], {}, new NlpBudget()),
  );
  requireAgreement(
    'regions',
    [basic.outputs[0].length, refined.outputs[0].length],
    [2 ** binding, 2 ** binding],
    0,
  );
  return [compact, basic, refined];
}

export const parametricNlpBenchmarks: Benchmark[] = [
  {
    name: 'mp-NLPs of 1 to 10 rows, with 2^p active sets and with 2',
    target: { atLeast: 50, of: 'times faster to refine 2 active sets than 1,024, at 10 rows' },
    async run() {
      await loadHighs();
      const lines = ['compact / basic / refined'];
      let ratio = 0;
      for (let size = 1; size <= 10; size++) {
        const [all, two] = [await timeStages(size, size), await timeStages(size, 1)];
        lines.push(`p = ${size}: ${all.map(duration).join(' / ')} against ${two.map(duration).join(' / ')}`);
        ratio = all[2].milliseconds / two[2].milliseconds;
      }
      return { ratio, detail: lines.join('\n       ') };
    },
  },
];
