import {
  balanceOf,
  type Hinge,
  isWithin,
  type Links,
  type Metered,
  peakOf,
  runThroughTiers,
  type TierSpan,
} from '@gridhull/tariffs';
import type { HomeProblem } from '../problem';

/**
 * Every linking charge is a sum of hinges, and a stance says which of them are taken to be past their bend.
 * With a stance the charges are linear: too low where a rising hinge is misjudged, too high where a falling one is.
 */
export type Stance = Map<Hinge, boolean>;

/** The links as hinges alone. Each hinge is an object of its own, so that it can key a stance. */
export interface HingedLinks extends Links {
  /** For each tier span. Where periods have different tiers, their mean over time. */
  spanHinges: Hinge[][];
  /** For each true-up: on the credit that is lost, and on the surplus that is paid for. */
  yearHinges: { lostCredit: Hinge; surplus: Hinge }[];
  /** The hinges that fall, which make the cost concave. */
  falling: Hinge[];
}

const meanHinges = ({ ladders }: TierSpan): Hinge[] =>
  ladders.flatMap(({ hinges, share }) => {
    const mean = share.reduce((sum, part) => sum + part, 0) / share.length;
    return hinges.map(({ at, rise }) => ({ at, rise: rise * mean }));
  });

export function hinged(links: Links): HingedLinks {
  const peaks = links.peaks.map((peak) => ({ ...peak, hinges: peak.hinges.map((hinge) => ({ ...hinge })) }));
  const spanHinges = links.tierSpans.map(meanHinges);
  const yearHinges = links.trueUps.map(({ surplusPrice }) => ({
    lostCredit: { at: 0, rise: 1 },
    surplus: { at: 0, rise: -surplusPrice },
  }));
  const all = [
    ...peaks.flatMap(({ hinges }) => hinges),
    ...spanHinges.flat(),
    ...yearHinges.map(({ surplus }) => surplus),
  ];
  return { ...links, peaks, spanHinges, yearHinges, falling: all.filter(({ rise }) => rise < 0) };
}

/** The stance that is true of a plan. */
export function stanceOf(links: HingedLinks, home: HomeProblem, meter: Metered): Stance {
  const stance: Stance = new Map();
  const judge = (hinges: Hinge[], amount: number): void =>
    hinges.forEach((hinge) => stance.set(hinge, amount > hinge.at));
  for (const peak of links.peaks) judge(peak.hinges, peakOf(peak, meter));
  links.tierSpans.forEach((span, i) =>
    judge(links.spanHinges[i], runThroughTiers(span, links.nets, home.stepHours, meter).total),
  );
  links.trueUps.forEach((year, i) => {
    const { owed, surplus } = balanceOf(year, links, home, meter);
    judge([links.yearHinges[i].lostCredit], -owed);
    judge([links.yearHinges[i].surplus], surplus);
  });
  return stance;
}

/** The home at the marginal prices of a stance, with tiers and net metering folded in. Peaks are left out. */
export function atMarginalPrices(home: HomeProblem, links: HingedLinks, stance: Stance): HomeProblem {
  const importPrice = home.importPrice.slice();
  const riseOf = (hinge: Hinge): number => (stance.get(hinge) ? hinge.rise : 0);
  links.tierSpans.forEach(({ from, to }, i) => {
    const surcharge = links.spanHinges[i].reduce((sum, hinge) => sum + riseOf(hinge), 0);
    for (let step = from; step < to; step++) importPrice[step] += surcharge;
  });
  links.trueUps.forEach(({ from, to }, i) => {
    const { lostCredit, surplus } = links.yearHinges[i];
    for (let step = from; step < to; step++)
      importPrice[step] = importPrice[step] * (1 - riseOf(lostCredit)) - riseOf(surplus);
  });
  return { ...home, importPrice, exportPrice: links.nets ? importPrice : home.exportPrice };
}

export const spansOfYear = (links: HingedLinks, year: number): number[] =>
  links.tierSpans.flatMap((span, i) => (isWithin(span, links.trueUps[year]) ? [i] : []));
