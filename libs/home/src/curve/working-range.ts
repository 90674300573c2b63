import { figure, Refusal } from '@gridhull/contracts';
import { nonConvexity, nonConvexityBetween } from '../convexity';
import { homeShortfall, shortfallRefusal } from '../feasibility';
import type { HomeProblem } from '../problem';
import { type HomeFamily, homeAt, scalesLoad } from './family';
import type { Point } from './form';

const BISECTIONS = 50;

function checkVariation(family: HomeFamily): void {
  const {
    home,
    variations: [{ parameter, from }],
  } = family;
  const energy = (['minEnergy', 'initialEnergy', 'finalEnergy'] as const).findLast(
    (field) => home.battery[field] > from,
  );
  if (parameter === 'capacity' && energy) {
    throw new Refusal({
      field: 'vary.0.from',
      message: `a capacity of ${figure(from)} is below battery.${energy} (${figure(home.battery[energy])}); raise it, or lower that energy`,
    });
  }
  const off = (['chargeFromGrid', 'exportFromBattery'] as const).find((field) => home[field] === false);
  if (scalesLoad(family) && off) {
    throw new Refusal({
      field: off,
      message: `cannot be false on a curve over ${parameter}, where it would move the battery's limits; switch it on`,
    });
  }
}

function faultOf(home: HomeProblem): string | undefined {
  const shortfall = homeShortfall(home);
  if (shortfall)
    return `${shortfallRefusal(home, shortfall).faults[0].message.split('. ')[0]}, so there is no plan`;
  const cause = nonConvexity(home);
  return cause && `${cause}, so the cost has no exact formula`;
}

/**
 * Refuses a range in which some home has no plan or is not convex, and names the part that works. The homes that have
 * a plan form a convex set, and convexity is monotone in a price and in k, so the corners of the range decide.
 */
export function requireWorkingRange(family: HomeFamily): void {
  checkVariation(family);
  const faultAt = (point: Point): string | undefined => faultOf(homeAt(family, point));
  const { range, variations } = family;
  const corner = range.find(faultAt);
  if (!corner) {
    const between =
      scalesLoad(family) && nonConvexityBetween(homeAt(family, range[0]), homeAt(family, range[1]));
    if (between)
      throw new Refusal({
        field: 'vary',
        message: `inside the range, ${between}, so the cost has no exact formula. Change the tariff`,
      });
    return;
  }
  const place = variations.map(({ parameter }, axis) => `${parameter} ${figure(corner[axis])}`).join(' and ');
  const cause = `with ${place}, ${faultAt(corner)}`;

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
    message: `${cause}. Change the home or its tariff, or choose another range`,
  });
}
