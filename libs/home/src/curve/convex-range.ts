import { figure, Refusal } from '@gridhull/contracts';
import { nonConvexity } from '../convexity';
import { type HomeFamily, homeAt } from './family';
import type { Point } from './form';

const BISECTIONS = 50;

/**
 * Refuses a range in which some step is not convex, and names the part that works. Convexity only gains from a
 * higher price and is monotone in k in each step, so the corners of the range decide.
 */
export function requireConvexRange(family: HomeFamily): void {
  const faultAt = (point: Point): string | undefined => nonConvexity(homeAt(family, point));
  const { range, variations } = family;
  const corner = range.find(faultAt);
  if (!corner) return;
  const place = variations.map(({ parameter }, axis) => `${parameter} ${figure(corner[axis])}`).join(' and ');
  const cause = `with ${place}, ${faultAt(corner)}, so the cost has no exact formula there`;

  for (const [axis, { parameter, from, to }] of variations.entries()) {
    const works = (value: number): boolean =>
      range.every(([x, y]) => !faultAt(axis === 0 ? [value, y] : [x, value]));
    const isFromGood = works(from);
    if (!isFromGood && !works(to)) continue;
    let [good, bad] = isFromGood ? [from, to] : [to, from];
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (good + bad) / 2;
      if (works(middle)) good = middle;
      else bad = middle;
    }
    const rounded = Number(figure(good));
    const edge = figure(works(rounded) ? rounded : good + (isFromGood ? -1 : 1) * 1e-5 * Math.abs(good));
    const span = isFromGood ? `${figure(from)} to ${edge}` : `${edge} to ${figure(to)}`;
    throw new Refusal({
      field: `vary.${axis}.${isFromGood ? 'to' : 'from'}`,
      message: `${cause}. Vary ${parameter} from ${span}`,
    });
  }
  throw new Refusal({
    field: 'vary',
    message: `${cause}. Change the tariff, or choose a range of higher prices`,
  });
}
