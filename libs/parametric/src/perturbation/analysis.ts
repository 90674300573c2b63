import {
  figure,
  type PerturbationPiece,
  type PerturbationResult,
  Refusal,
  type Transition,
} from '@gridhull/contracts';
import { plus, residual, type Side } from './conditions';
import { startingLambda } from './domain';
import { type PerturbationProblem, prepared } from './problem';
import type { Sign } from './programs';
import type { Scaled } from './scaling';
import { solution } from './steps';
import { coefficients, derivative, sumOf, valueAt } from './value';
import { type Leg, type Stop, stopAt, walk } from './walk';

export type PerturbationAnalysis = Omit<PerturbationResult, 'kind'>;

const ACCEPTED_RESIDUAL = 1e-8;

/** An interval between two stops; an absent one is an infinite end. */
interface Span {
  leg: Leg;
  from?: Stop;
  to?: Stop;
}

function legsFrom({ model, lambdaUnit }: Scaled, start: Stop, side: Side, deadline: number): Leg[] {
  const legs: Leg[] = [];
  for (const leg of walk(model, start, side)) {
    const place = `λ = ${figure(leg.lambda * lambdaUnit)}`;
    if (leg.end && side * (leg.end.lambda - leg.lambda) <= 0)
      throw new Refusal({
        message: `the transition points near ${place} are too close to tell apart; make rows or columns that are nearly dependent exactly so, or remove them`,
      });
    if (Date.now() > deadline)
      throw new Refusal({
        field: 'maxSeconds',
        message: `ran out at ${place}; raise it, or use a smaller problem`,
      });
    legs.push(leg);
  }
  return legs;
}

/** The intervals from left to right. The two beside `start` are one, unless it is a transition point. */
function spansOf(start: Stop, left: Leg[], right: Leg[]): Span[] {
  const before = left.map((leg, k): Span => ({ leg, from: leg.end, to: left[k - 1]?.end ?? start }));
  const after = right.map((leg, k): Span => ({ leg, from: right[k - 1]?.end ?? start, to: leg.end }));
  if (left[0] && right[0] && JSON.stringify(left[0].partition) === JSON.stringify(right[0].partition))
    after[0].from = before.shift()?.from;
  return [...before.reverse(), ...after];
}

function pieceOf({ model, lambdaUnit, valueUnit }: Scaled, { leg, from, to }: Span): PerturbationPiece {
  const [constant, linear, quadratic] = coefficients(model, leg).map(
    (entry, power) => (entry * valueUnit) / lambdaUnit ** power,
  );
  return {
    from: from ? from.lambda * lambdaUnit + 0 : null,
    to: to ? to.lambda * lambdaUnit + 0 : null,
    value: [constant, linear, quadratic],
    shape: quadratic > 0 ? 'convex' : quadratic < 0 ? 'concave' : 'linear',
    ...leg.partition,
  };
}

function transitionOf({ model, lambdaUnit, valueUnit }: Scaled, stop: Stop, spans: Span[]): Transition {
  const [left, right] = (['to', 'from'] as const).map((end) => {
    const leg = spans.find((span) => span[end] === stop)?.leg;
    if (!leg) return { slope: null, curvature: null };
    // A leg's solutions, continued in a line, give φ' on all of it even where they leave x ≥ 0.
    const curvature = derivative(model, leg.change);
    const slope = sumOf([derivative(model, leg.point), curvature], [1, stop.lambda - leg.lambda]);
    return { slope: (slope * valueUnit) / lambdaUnit, curvature: (curvature * valueUnit) / lambdaUnit ** 2 };
  });
  return {
    at: stop.lambda * lambdaUnit + 0,
    value: valueAt(model, stop) * valueUnit,
    leftSlope: left.slope,
    rightSlope: right.slope,
    leftCurvature: left.curvature,
    rightCurvature: right.curvature,
    ...stop.partition,
  };
}

/**
 * The optimal value φ(λ) of `min (c + λ·dc)'x + x'Qx/2` subject to `Ax = b + λ·db` and `x ≥ 0`, with its
 * optimal partitions, for every λ that has an optimum. A domain of one point has one transition and no piece.
 */
export function analysePerturbation(problem: PerturbationProblem): PerturbationAnalysis {
  const deadline = Date.now() + 1000 * (problem.maxSeconds ?? Infinity);
  const units = prepared(problem);
  const { model } = units;
  const lambda = startingLambda(units);
  const signs = model.c.map((): Sign => 'nonnegative');
  const start = stopAt(
    model,
    lambda,
    solution(model, plus(model.c, lambda, model.dc), plus(model.b, lambda, model.db), signs),
  );
  const spans = spansOf(start, legsFrom(units, start, -1, deadline), legsFrom(units, start, 1, deadline));
  const stops =
    spans.length > 0
      ? [spans[0].from, ...spans.map(({ to }) => to)].filter((stop) => stop !== undefined)
      : [start];
  const pieces = spans.map((span) => pieceOf(units, span));
  const transitions = stops.map((stop) => transitionOf(units, stop, spans));
  const error = Math.max(...[start, ...stops].map((stop) => residual(model, stop.point, stop.lambda)));
  return {
    domain:
      pieces.length > 0
        ? { from: pieces[0].from, to: pieces[pieces.length - 1].to }
        : { from: transitions[0].at, to: transitions[0].at },
    pieces,
    transitions,
    warnings:
      error > ACCEPTED_RESIDUAL
        ? [
            `The result is approximate: the problem is ill-conditioned, and its optimality conditions hold only to a relative ${error.toExponential(0)}.`,
          ]
        : [],
  };
}
