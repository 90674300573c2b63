import type { Tripartition } from '@gridhull/contracts';
import { type Point, type Side, multiple } from './conditions';
import { optimalPartition } from './partition';
import { polished } from './polish';
import type { Model } from './scaling';
import { NOISE } from './slide';
import { arrival, departure, rate } from './steps';

/** An optimal solution at one λ, and the optimal partition there. */
export interface Stop {
  lambda: number;
  point: Point;
  partition: Tripartition;
}

/** An invariancy interval, as entered at `lambda`. */
export interface Leg extends Stop {
  /** The derivative of `point` in λ. */
  change: Point;
  /** Absent where the interval has no end. */
  end?: Stop;
}

export function stopAt(model: Model, near: number, estimate: Point): Stop {
  const { lambda, point } = polished(model, estimate, near);
  return {
    lambda: Math.abs(lambda) <= 0.001 * NOISE ? 0 : lambda,
    point,
    partition: optimalPartition(model, point),
  };
}

/** The algorithm of section 4.3: the invariancy intervals on one side of `start`, nearest first. */
export function* walk(model: Model, start: Stop, side: Side): Generator<Leg> {
  for (let stop: Stop | undefined = start; stop;) {
    const from: number = stop.lambda;
    const point = departure(model, stop.point, side);
    if (!point) return;
    const onward = rate(model, point, side);
    const partition = optimalPartition(model, point, onward);
    const end = arrival(model, point, partition, side);
    stop = end && stopAt(model, from + side * end.distance, end.point);
    const change = { x: multiple(side, onward.x), y: multiple(side, onward.y), s: multiple(side, onward.s) };
    yield { lambda: from, point, partition, change, end: stop };
  }
}
