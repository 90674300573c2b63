import { type Form, type Point, ZERO } from './form';
import type { LawBook } from './law-book';
import type { Region } from './polygon';
import { probeAt } from './probe';
import { netImportOf, type StepLaw } from './step-law';
import { type ValueBound, ValueBounds } from './value-bounds';

/** Where one pattern of active limits is optimal, with its plan as weighted forms. */
export interface CriticalRegion {
  region: Region;
  batteryPower: Form[];
  netImport: Form[];
}

/**
 * The changes in a run of steps that share one μ. `total` is what they must add up to; without it the run ends
 * the window with energy to spare, which is then worth nothing.
 */
function solveRun(laws: StepLaw[], total: Form | undefined, region: Region, bounds: ValueBounds): Form[] {
  let left = total ?? ZERO;
  let levelValue = total ? undefined : ZERO;
  let levelSteps = 0;
  // Σ u over the sloping steps is give·μ − resting.
  let give = 0;
  let resting = ZERO;
  for (const law of laws) {
    if (law.kind === 'held') {
      left = left.minus(law.change);
    } else if (law.slope > 0) {
      give += 1 / law.slope;
      resting = resting.plus(law.value, 1 / law.slope);
    } else {
      levelSteps += 1;
      levelValue ??= law.value;
      requireZero(region, law.value.minus(levelValue));
    }
  }

  let shared: ValueBound | undefined;
  if (levelValue) {
    const tie = total
      ? left
          .plus(resting)
          .plus(levelValue, -give)
          .times(1 / levelSteps)
      : ZERO;
    shared = { value: levelValue, tie };
  } else if (give > 0) {
    shared = { value: left.plus(resting).times(1 / give) };
  } else {
    requireZero(region, left);
  }
  if (shared) bounds.fix(shared);

  return laws.map((law) => {
    if (law.kind === 'held') {
      for (const bound of law.leastValues) bounds.atLeast(bound);
      for (const bound of law.mostValues) bounds.atMost(bound);
      return law.change;
    }
    const { value = ZERO, tie = ZERO } = shared ?? {};
    const change = law.slope > 0 ? value.minus(law.value).times(1 / law.slope) : tie;
    for (const least of law.least) region.requireOrder(least, change);
    for (const most of law.most) region.requireOrder(change, most);
    return change;
  });
}

/** An equation that is no identity holds only on a boundary, and leaves the region without area. */
function requireZero(region: Region, form: Form): void {
  region.require(form);
  region.require(form.times(-1));
}

/**
 * Solves the home at one point, reads off which limits are active, and writes the optimality conditions of that
 * pattern as inequalities in the parameters (Wei et al., eqs. 6 to 9). A quantity within `nearness` of a limit,
 * relative to its size, counts as at it. Undefined where the point lies on a boundary.
 */
export function criticalRegion(book: LawBook, point: Point, nearness: number): CriticalRegion | undefined {
  const { family } = book;
  const probe = probeAt(family, point, nearness);
  const { home, plan, near, region } = probe;
  const { weight } = family;
  const { capacity, minEnergy, finalEnergy } = home.battery;
  const steps = home.load.length;
  const nearEnergy = near * home.stepHours + 1e-14 * capacity;

  const empty = weight.times(minEnergy);
  const bounds = new ValueBounds(region);
  const law: CriticalRegion = { region, batteryPower: [], netImport: [] };
  let stored = family.initial;
  let run: StepLaw[] = [];
  for (let step = 0; step < steps; step++) {
    const next = book.lawOf(probe, step);
    if (!next) return undefined;
    run.push(next);
    const isLast = step === steps - 1;
    const least = isLast ? finalEnergy : minEnergy;
    const isEmpty = plan.stored[step] <= least + nearEnergy;
    const isFull = plan.stored[step] >= capacity - nearEnergy;
    if (!isEmpty && !isFull && !isLast) continue;

    const floor = isLast ? family.final : empty;
    const end = isEmpty ? floor : isFull ? family.capacity : undefined;
    const changes = solveRun(run, end?.minus(stored), region, bounds);
    for (let index = 0; index < run.length; index++) {
      const change = changes[index];
      const isEnd = index === run.length - 1;
      if (isEnd || !change.isZero) {
        stored = isEnd && end ? end : stored.plus(change);
        region.requireOrder(isEnd ? floor : empty, stored);
        region.requireOrder(stored, family.capacity);
      }
      const power = change.times(1 / run[index].perPower);
      law.netImport.push(netImportOf(run[index], family.demand[law.batteryPower.length], power));
      law.batteryPower.push(power);
    }
    bounds.release({ isEmpty, isFull });
    run = [];
  }
  if (home.ending !== 'exactly') bounds.fix({ value: ZERO, tie: ZERO });
  return law;
}
