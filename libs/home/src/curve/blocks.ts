import { storageHull } from '@gridhull/sweep';
import type { StepSpan } from '@gridhull/tariffs';
import { marginalCostsOf } from '../convexity';
import { planHome } from '../plan';
import { homeStore, homeWithin } from '../problem';
import type { CriticalRegion } from './critical-region';
import { boxOf, extentOf, type HomeFamily, homeAt } from './family';
import type { Form } from './form';
import { partition } from './partition';
import type { Polygon } from './polygon';

/** A critical region of some steps on their own. `family` holds just those, from `firstStep` on. */
export interface BlockRegion {
  family: HomeFamily;
  firstStep: number;
  law: CriticalRegion;
  polygon: Polygon;
}

/** A block no longer than this is solved as it is, and a longer one only if it has this few regions. */
const SHORT_BLOCK = 100;
const FEW_REGIONS = 6;
const SHORTEST_BLOCK = 12;
const MOST_HALVINGS = 16;

/** Whether every step's marginal cost, or the room in the store, rises (1) or falls (−1) along the curve; else 0. */
function trendOf({ home, variations: [{ parameter }], demand, importPrice }: HomeFamily): number {
  if (parameter === 'capacity') return 1;
  if (parameter === 'levelSlope') return home.exportPrice === 'import' ? 0 : 1;
  const forms = [...demand, ...importPrice];
  return forms.every(({ x }) => x >= 0) ? 1 : forms.every(({ x }) => x <= 0) ? -1 : 0;
}

/** For each step, the energy that it ends with throughout the range, where the hull of stored energy proves one. */
function pinnedEnergies(family: HomeFamily): (Form | undefined)[] {
  const { from, to } = extentOf(family.range);
  const [low, high] = (trendOf(family) > 0 ? [from, to] : [to, from]).map((x) => homeAt(family, [x, 0]));
  const store = homeStore(high);
  // Both the energy and the room left grow with the capacity, so what the largest battery empties or fills, all do.
  const largest = family.variations[0].parameter === 'capacity' ? planHome(high).stored : undefined;
  const { lower, upper } = largest
    ? { lower: largest, upper: largest }
    : storageHull(marginalCostsOf(low), marginalCostsOf(high), store).stored;
  const near = 1e-10 * store.most;
  const empty = family.weight.times(store.least);
  return Array.from(upper, (most, step) =>
    most <= store.least + near ? empty : lower[step] >= store.most - near ? family.capacity : undefined,
  );
}

function blockOf(family: HomeFamily, span: StepSpan, initial: Form, final: Form | undefined): HomeFamily {
  const home = homeWithin(family.home, span, family.home.battery);
  return {
    ...family,
    home: final ? { ...home, ending: 'exactly' } : home,
    importPrice: family.importPrice.slice(span.from, span.to),
    demand: family.demand.slice(span.from, span.to),
    initial,
    final: final ?? family.final,
  };
}

/** Cuts the window where the store is empty, or full, whatever the parameter. */
function blocksOf(family: HomeFamily): { block: HomeFamily; from: number }[] {
  const steps = family.demand.length;
  const blocks: { block: HomeFamily; from: number }[] = [];
  let [from, initial] = [0, family.initial];
  pinnedEnergies(family).forEach((energy, step) => {
    const to = step + 1;
    if (!energy || to - from < SHORTEST_BLOCK || to === steps) return;
    blocks.push({ block: blockOf(family, { from, to }, initial, energy), from });
    [from, initial] = [to, energy];
  });
  return [...blocks, { block: blockOf(family, { from, to: steps }, initial, undefined), from }];
}

/**
 * The critical regions of a curve, block by block. A year has thousands of breakpoints, and finding each by a solve
 * of the whole year would be quadratic. So the window is cut into independent blocks, and where a long one is left the
 * range is halved, which tightens the hull and reveals more cuts.
 */
export function* blockRegions(whole: HomeFamily, firstStep = 0, halvings = 0): Generator<BlockRegion> {
  const isLast = (family: HomeFamily): boolean =>
    family.demand.length <= SHORT_BLOCK || halvings === MOST_HALVINGS || trendOf(family) === 0;
  for (const { block: family, from } of isLast(whole) ? [{ block: whole, from: 0 }] : blocksOf(whole)) {
    const held: BlockRegion[] = [];
    for (const region of partition(family)) {
      const found = { family, firstStep: firstStep + from, ...region };
      if (isLast(family)) yield found;
      else if (held.push(found) > FEW_REGIONS) break;
    }
    if (held.length <= FEW_REGIONS) {
      yield* held;
      continue;
    }
    const range = extentOf(family.range);
    // Off the middle, where round-number prices would put a breakpoint.
    const split = range.from + (range.to - range.from) * Math.LOG10E;
    for (const half of [
      { ...range, to: split },
      { ...range, from: split },
    ]) {
      yield* blockRegions({ ...family, range: boxOf(half) }, firstStep + from, halvings + 1);
    }
  }
}
