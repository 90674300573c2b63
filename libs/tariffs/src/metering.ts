import type { StepSpan } from './billing-calendar';
import { hingedCost, type Links, type PeakCharge, type TierSpan } from './charges';

/** The prices per kWh of each step. Under net metering, the export price is the import price. */
export interface Prices {
  stepHours: number;
  importPrice: Float64Array;
  exportPrice: Float64Array | 'import';
  levelSlope: number;
}

/** Mean power at the meter, in kW. */
export interface Metered {
  import: Float64Array;
  export: Float64Array;
}

/** What passed the meter in some steps: in kWh, and in money at the steps' own prices. */
export interface Usage {
  bought: number;
  sold: number;
  /** Without the level term. */
  paid: number;
  earned: number;
  levelCharge: number;
}

export function usageIn({ from, to }: StepSpan, prices: Prices, meter: Metered): Usage {
  const { stepHours, importPrice, exportPrice, levelSlope } = prices;
  let [bought, sold, paid, earned, squares] = [0, 0, 0, 0, 0];
  for (let step = from; step < to; step++) {
    const taken = meter.import[step];
    const given = meter.export[step];
    bought += taken;
    sold += given;
    paid += taken * importPrice[step];
    earned +=
      given * (exportPrice === 'import' ? importPrice[step] - (levelSlope * given) / 2 : exportPrice[step]);
    squares += taken * taken;
  }
  return {
    bought: stepHours * bought,
    sold: stepHours * sold,
    paid: stepHours * paid,
    earned: stepHours * earned,
    levelCharge: (stepHours * levelSlope * squares) / 2,
  };
}

/** Each kWh takes the tier that the running total has reached, so a step that crosses a limit is split there. */
export function runThroughTiers(
  span: TierSpan,
  nets: boolean,
  stepHours: number,
  meter: Metered,
): { total: number; surcharge: number } {
  let total = span.start;
  let surcharge = 0;
  for (let step = span.from; step < span.to; step++) {
    const before = total;
    total += stepHours * (meter.import[step] - (nets ? meter.export[step] : 0));
    for (const { hinges, share } of span.ladders) {
      surcharge += share[step - span.from] * (hingedCost(hinges, total) - hingedCost(hinges, before));
    }
  }
  return { total, surcharge };
}

export const peakOf = ({ steps, reached }: PeakCharge, meter: Metered): number =>
  steps.reduce((peak, step) => Math.max(peak, meter.import[step]), reached);

export const isWithin = (inner: StepSpan, outer: StepSpan): boolean =>
  outer.from <= inner.from && inner.from < outer.to;

/** A year of net metering: its net charge for energy, which may be negative, and its surplus in kWh. */
export function balanceOf(
  year: StepSpan,
  links: Links,
  prices: Prices,
  meter: Metered,
): { owed: number; surplus: number } {
  const { bought, sold, paid, earned } = usageIn(year, prices, meter);
  const surcharges = links.tierSpans
    .filter((span) => isWithin(span, year))
    .reduce((sum, span) => sum + runThroughTiers(span, true, prices.stepHours, meter).surcharge, 0);
  return { owed: paid - earned + surcharges, surplus: sold - bought };
}

/** What the linking charges add to the cost at the steps' own prices. */
export function linkedCost(links: Links, prices: Prices, meter: Metered): number {
  let cost = 0;
  for (const span of links.tierSpans)
    cost += runThroughTiers(span, links.nets, prices.stepHours, meter).surcharge;
  for (const peak of links.peaks) cost += hingedCost(peak.hinges, peakOf(peak, meter));
  for (const year of links.trueUps) {
    const { owed, surplus } = balanceOf(year, links, prices, meter);
    cost += Math.max(0, -owed) - year.surplusPrice * Math.max(0, surplus);
  }
  return cost;
}

/** The links of some steps on their own, renumbered from 0, given what was metered before them. No true-up is in sight. */
export function linksWithin(links: Links, { from, to }: StepSpan, stepHours: number, past: Metered): Links {
  const tierSpans = links.tierSpans
    .filter((span) => span.from < to && from < span.to)
    .map((span) => {
      const [first, last] = [Math.max(from, span.from), Math.min(to, span.to)];
      const { total } = runThroughTiers({ ...span, to: first, ladders: [] }, links.nets, stepHours, past);
      const ladders = span.ladders.map(({ hinges, share }) => ({
        hinges,
        share: share.subarray(first - span.from, last - span.from),
      }));
      return { ...span, from: first - from, to: last - from, start: total, ladders };
    });
  const peaks = links.peaks
    .filter(({ steps }) => steps[0] < to && from <= steps[steps.length - 1])
    .map((peak) => ({
      ...peak,
      reached: peakOf({ ...peak, steps: peak.steps.filter((step) => step < from) }, past),
      steps: peak.steps.filter((step) => from <= step && step < to).map((step) => step - from),
    }))
    .filter(({ steps }) => steps.length > 0);
  return { tierSpans, peaks, nets: links.nets, trueUps: [] };
}
