import { seededRandom } from '@gridhull/series';
import { dot, solveQp, times } from '../src/dense';
import { breachOf } from './random-programs';

const apply = ({ gain, offset }, p) => times(gain, p).map((entry, i) => entry + offset[i]);
const holds = ({ A, b }, p) => A.every((row, i) => dot(row, p) <= b[i]);

/**
 * At random points of a cube: exactly one region holds each point that has an optimum, and none holds any other.
 * Its primal and dual laws must meet the optimality conditions, and its value function must be the optimal value.
 */
export function faultsOf(problem, regions, reach: number, samples: number): string[] {
  const random = seededRandom(5);
  const { sigma: range, A, Aeq } = problem;
  return Array.from({ length: samples }).flatMap(() => {
    const theta = problem.C[0].map(() => reach * (2 * random() - 1));
    const sigma = range ? range.from + random() * (range.to - range.from) : 1;
    const p = range ? [sigma, ...theta] : theta;
    const moved = (offset, gain) => (gain ? apply({ gain, offset }, theta) : offset);
    const Q = problem.Q.map((row) => row.map((entry) => entry * sigma));
    const fixed = {
      Q,
      c: moved(problem.c, problem.C),
      A,
      b: moved(problem.b, problem.F),
      Aeq,
      beq: moved(problem.beq, problem.Feq),
    };
    const direct = solveQp(fixed);
    const holders = regions.filter((region) => holds(region, p));
    if (holders.length !== Number(direct.status === 'optimal'))
      return [`${holders.length} regions hold ${p}, which is ${direct.status}`];
    return holders.flatMap((region) => {
      const { dual, equalityDual } = region.dualPieces?.find((piece) => holds(piece, p)) ?? region;
      const multipliers = A.map((_, row) => apply(dual, p)[region.active.indexOf(row)] ?? 0);
      const x = apply(region, p).map((entry) => entry / sigma);
      const { quadratic, linear, constant } = region.value;
      const value = (dot(p, times(quadratic, p)) / 2 + dot(linear, p) + constant) / sigma;
      const breach = breachOf(fixed, x, multipliers, apply(equalityDual, p));
      return Math.max(breach, Math.abs(value - direct.value)) < 1e-8 * (1 + Math.abs(value))
        ? []
        : [`wrong laws at ${p}`];
    });
  });
}

export const cube = (size: number, reach: number) => {
  const A = [1, -1].flatMap((sign) =>
    Array.from({ length: size }, (_, i) => Array.from({ length: size }, (__, k) => (k === i ? sign : 0))),
  );
  return { A, b: A.map(() => reach) };
};
