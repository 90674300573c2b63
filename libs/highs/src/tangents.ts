import type { ScaledProgram } from './scaling';
import type { Answer, Session } from './session';

const FIRST_TANGENTS = 5;
/** Below the solver's feasibility tolerance a further tangent would change nothing. */
const SMALLEST_MISS = 4e-9;
/** The square's column is held this many times finer than the others, which makes the tolerance as much finer. */
const FINENESS = 256;

/**
 * Minimises a quadratic objective with the LP and MILP solvers alone, which are dependable: each square is a new
 * variable above its tangents, and a tangent is added wherever the answer falls short. Every round proves a bound.
 */
export function solveByTangents(session: Session, program: ScaledProgram, gap: number): Answer {
  const { model } = session;
  const { cost, quadraticCost, lower, upper } = program;
  const squared = Array.from(cost.keys()).filter((j) => quadraticCost[j] > 0);
  const addTangent = (square: number, at: number): void => {
    const entries = { indices: [cost.length + square, squared[square]], values: [1, -2 * at * FINENESS] };
    model.addRow(-at * at * FINENESS, Infinity, entries);
  };
  squared.forEach((j, square) => {
    model.addVar(0, Infinity);
    model.changeColCost(cost.length + square, quadraticCost[j] / FINENESS);
    const from = Number.isFinite(lower[j]) ? lower[j] : Math.min(upper[j], 0) - 4;
    const to = Number.isFinite(upper[j]) ? upper[j] : Math.max(from, 0) + 4;
    for (let i = 0; i < FIRST_TANGENTS; i++)
      addTangent(square, from + ((to - from) * i) / (FIRST_TANGENTS - 1));
  });

  let best: Float64Array | undefined;
  let bestCost = Infinity;
  let bound = -Infinity;
  for (;;) {
    const answer = session.run(gap / 2);
    const { values, status } = answer;
    bound = Math.max(bound, answer.bound);
    const total = values
      ? cost.reduce((sum, linear, j) => sum + (linear + quadraticCost[j] * values[j]) * values[j], 0)
      : Infinity;
    if (values && total < bestCost) [best, bestCost] = [values.slice(0, cost.length), total];
    const outcome = {
      status,
      values: best,
      rowDuals: answer.rowDuals.slice(0, program.rowLower.length),
      bound,
    };
    if (!values || status !== 'optimal' || bestCost - bound <= gap * Math.abs(bestCost)) return outcome;
    let added = false;
    squared.forEach((j, square) => {
      if (FINENESS * values[j] ** 2 - values[cost.length + square] <= SMALLEST_MISS) return;
      addTangent(square, values[j]);
      added = true;
    });
    if (!added) return outcome;
  }
}
