import type { Bounds, Grounds, StretchReason } from '@gridhull/contracts';
import type { HomeProblem } from '../problem';
import { atMost, boundsOf, type Margin, TRACE } from './margins';

/*
 * In a cheapest plan no small exchange of energy between two steps pays. Between a step and the nearest run of
 * charging or discharging the store has room for such an exchange, so their marginal prices must be in order. Each
 * reason is one such inequality, or the limit that rules the exchange out, and is given only where it holds.
 */

/** The runs of charging and discharging nearest to some steps; each is empty where there is none. */
export interface Surroundings {
  home: HomeProblem;
  lastCharge: Margin[];
  nextCharge: Margin[];
  nextDischarge: Margin[];
  /** Every step of the window. */
  margins: Margin[];
  /** Whether the plan is known to be the cheapest. */
  exact: boolean;
}

export interface Candidate {
  holds(margin: Margin): boolean;
  grounds(margins: Margin[]): Grounds;
}

type Side = 'draw' | 'give';

const pricesOf = (margins: Margin[], side: Side): Bounds<number> =>
  boundsOf(margins.map((margin) => margin[side]));

/** The cost of a kWh given back, where the kWh charged cost `price`. */
const roundTrip = ({ battery }: HomeProblem, price: number): number =>
  price / (battery.chargeEfficiency * battery.dischargeEfficiency) + battery.wearCost;

const roundTrips = (home: HomeProblem, { lower, upper }: Bounds<number>): Bounds<number> => ({
  lower: roundTrip(home, lower),
  upper: roundTrip(home, upper),
});

const fact = (reason: StretchReason, holds: Candidate['holds'], at?: number): Candidate => ({
  holds,
  grounds: () => (at === undefined ? { reason } : { reason, at }),
});

const priced = (reason: StretchReason, side: Side, holds: (price: number) => boolean): Candidate => ({
  holds: (margin) => Number.isFinite(margin[side]) && holds(margin[side]),
  grounds: (margins) => ({ reason, here: pricesOf(margins, side) }),
});

/** Compares a step's price with the opposite side's in `others`. `charged` names the side that makes a round trip. */
function compared(
  home: HomeProblem,
  reason: StretchReason,
  side: Side,
  others: Margin[],
  charged?: 'here' | 'there',
): Candidate[] {
  const opposite = side === 'draw' ? 'give' : 'draw';
  const open = others.filter((other) => Number.isFinite(other[opposite]));
  if (open.length === 0) return [];
  const there = pricesOf(open, opposite);
  const cost = (price: number): number => (charged ? roundTrip(home, price) : price);
  const { holds } = priced(reason, side, (price) =>
    side === 'give' ? atMost(cost(price), there.lower) : atMost(cost(there.upper), price),
  );
  const grounds = (margins: Margin[]): Grounds => {
    const prices = { here: pricesOf(margins, side), there };
    return {
      reason,
      ...prices,
      at: open[0].step,
      ...(charged && { roundTrip: roundTrips(home, prices[charged]) }),
    };
  };
  return [{ holds, grounds }];
}

/** Where a grid limit forces all of `others`, that is the reason for what prepares them. */
const forced = (reason: StretchReason, others: Margin[], side: Side): Candidate[] =>
  others.length > 0 && others.every((other) => !Number.isFinite(other[side]))
    ? [fact(reason, () => true, others[0].step)]
    : [];

const endsAtFinalEnergy = ({ home, margins, nextDischarge }: Surroundings): boolean =>
  nextDischarge.length === 0 && margins[margins.length - 1].stored <= home.battery.finalEnergy + TRACE;

function forCharging(around: Surroundings): Candidate[] {
  const { home, nextDischarge } = around;
  return [
    fact('surplus-has-no-outlet', ({ give }) => give === -Infinity),
    priced('negative-price', 'give', (price) => !atMost(0, price)),
    ...compared(home, 'worth-more-later', 'give', nextDischarge, 'here'),
    priced('free-energy', 'give', (price) => atMost(price, 0)),
    ...forced('needed-later', nextDischarge, 'draw'),
    fact('final-energy', () => endsAtFinalEnergy(around)),
  ];
}

function forDischarging({ home, lastCharge, nextCharge }: Surroundings): Candidate[] {
  const earlier = compared(home, 'stored-for-less', 'draw', lastCharge, 'there');
  const { wearCost } = home.battery;
  return [
    fact('import-limit', ({ draw }) => draw === Infinity),
    // What was paid for the energy is no reason to part with it for no gain.
    ...earlier.map(({ holds, grounds }) => ({
      holds: (margin: Margin) => !atMost(margin.draw, wearCost) && holds(margin),
      grounds,
    })),
    ...compared(home, 'refilled-for-less', 'draw', nextCharge, 'there'),
    ...forced('room-for-surplus', nextCharge, 'give'),
    priced('spare-energy', 'draw', (price) => nextCharge.length === 0 && atMost(wearCost, price)),
  ];
}

function forNotDischarging(around: Surroundings): Candidate[] {
  const { home, nextDischarge, exact } = around;
  return [
    ...compared(home, 'kept-for-later', 'give', nextDischarge),
    ...forced('needed-later', nextDischarge, 'draw'),
    fact('final-energy', () => exact && endsAtFinalEnergy(around)),
    priced('not-worth-wear', 'give', (price) => atMost(price, home.battery.wearCost)),
    fact('no-power', () => home.battery.maxDischarge <= TRACE),
    fact('battery-export-off', ({ maxDischarge }) => maxDischarge <= TRACE),
    fact('export-limit', ({ give }) => give === -Infinity),
  ];
}

/** For an empty battery that is never charged again: no step after any of these pays for a round trip. */
function noLaterUse({ home, margins }: Surroundings, from: number): Candidate {
  const bestAfter = new Float64Array(margins.length).fill(-Infinity);
  for (let step = margins.length - 1; step > from; step--) {
    const { give, maxDischarge } = margins[step];
    bestAfter[step - 1] = Math.max(bestAfter[step], maxDischarge > TRACE ? give : -Infinity);
  }
  return {
    holds: ({ draw, step }) =>
      draw < Infinity && atMost(0, draw) && atMost(bestAfter[step], roundTrip(home, draw)),
    grounds: (steps) => {
      const here = pricesOf(steps, 'draw');
      return { reason: 'no-later-use', here, roundTrip: roundTrips(home, here) };
    },
  };
}

function forNotCharging(around: Surroundings, from: number): Candidate[] {
  const { home, nextCharge } = around;
  return [
    ...compared(home, 'cheaper-later', 'draw', nextCharge),
    ...forced('room-for-surplus', nextCharge, 'give'),
    ...(nextCharge.length === 0 ? [noLaterUse(around, from)] : []),
    fact('no-power', () => home.battery.maxCharge <= TRACE),
    fact('grid-charging-off', ({ maxCharge }) => maxCharge <= TRACE),
    fact('import-limit', ({ draw }) => draw === Infinity),
  ];
}

/** The reasons that may hold for a run of one action, the most telling first. */
export function candidatesFor({ power, action, step }: Margin, around: Surroundings): Candidate[] {
  const { home, nextCharge, nextDischarge } = around;
  if (home.battery.capacity - home.battery.minEnergy <= TRACE) return [fact('no-capacity', () => true)];
  if (power !== 0) return power > 0 ? forCharging(around) : forDischarging(around);
  const chargesNext = (nextCharge[0]?.step ?? Infinity) < (nextDischarge[0]?.step ?? Infinity);
  return action === 'waits-empty' || chargesNext ? forNotCharging(around, step) : forNotDischarging(around);
}
