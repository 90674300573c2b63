import type { Tripartition } from '@gridhull/contracts';
import { type Point, type Side, multiple } from './conditions';
import { optimalPartition } from './partition';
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

export const stopAt = (model: Model, lambda: number, point: Point): Stop => ({
  lambda,
  point,
  partition: optimalPartition(model, point),
});

/** The algorithm of section 4.3: the invariancy intervals on one side of `start`, nearest first. */
export function* walk(model: Model, start: Stop, side: Side): Generator<Leg> {
  for (let stop: Stop | undefined = start; stop;) {
    const from: number = stop.lambda;
    const point = departure(model, stop.point, side);
    if (!point) return;
    const onward = rate(model, point, side);
    const partition = optimalPartition(model, point, onward);
    const end = arrival(model, point, partition, side);
    stop = undefined;
    if (end) {
      const lambda = from + side * end.distance;
      stop = stopAt(model, Math.abs(lambda) <= 0.01 * NOISE * end.distance ? 0 : lambda, end.point);
    }
    const change = { x: multiple(side, onward.x), y: multiple(side, onward.y), s: multiple(side, onward.s) };
    yield { lambda: from, point, partition, change, end: stop };
  }
}
