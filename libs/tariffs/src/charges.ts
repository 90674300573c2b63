import type { Tariff, Tier } from '@gridhull/contracts';
import type { TimeGrid } from '@gridhull/series';
import { billingCalendar, type BillingCalendar, type StepSpan } from './billing-calendar';
import { weightedMean } from './calendar';
import { type Hours, periodRuns } from './period-runs';

/** Costs `rise` for each unit beyond `at`. A ladder of tiers is a sum of hinges. */
export interface Hinge {
  at: number;
  rise: number;
}

export const hingedCost = (hinges: Hinge[], amount: number): number =>
  hinges.reduce((cost, { at, rise }) => cost + rise * Math.max(0, amount - at), 0);

/** Steps that share one running total of kWh. */
export interface TierSpan extends StepSpan {
  month: number;
  /** The total before the first step. */
  start: number;
  /** Each set of tiers in use, with the share of each of the span's steps in which it applies. */
  ladders: { hinges: Hinge[]; share: Float64Array }[];
}

/** A charge on the highest import in some steps of one month. */
export interface PeakCharge {
  month: number;
  steps: number[];
  hinges: Hinge[];
  /** The peak before the first step. */
  reached: number;
}

/** The charges that tie steps together. */
export interface Links {
  tierSpans: TierSpan[];
  peaks: PeakCharge[];
  /** Whether exports count against imports, in price and in the tiers' totals. */
  nets: boolean;
  /** Each year of net metering, in which the charge for energy cannot fall below zero. */
  trueUps: (StepSpan & { months: number[]; surplusPrice: number })[];
}

/** What a tariff charges on a grid, beyond its prices per kWh. */
export interface Charges extends Links, Pick<Tariff, 'fixedCharge' | 'minimumCharge'> {
  calendar: BillingCalendar;
}

const hingesOf = (tiers: Tier[], limitFactor: number): Hinge[] =>
  tiers
    .map(({ above, surcharge }, i) => ({
      at: above * limitFactor,
      rise: surcharge - (tiers[i - 1]?.surcharge ?? 0),
    }))
    .filter(({ rise }) => rise !== 0);

function tierSpans(tariff: Tariff, grid: TimeGrid, calendar: BillingCalendar): TierSpan[] {
  const { periods, tiers = [], tiersPer = 'month' } = tariff;
  const keys = [tiers, ...periods.map((period) => period.tiers ?? tiers)].map((each) => JSON.stringify(each));
  if (keys.every((key) => key === '[]')) return [];
  const runs = periodRuns(periods, grid, tariff.holidays);
  const ladders = [...new Set(keys)].map((key) => {
    const [base, ...ofPeriod] = keys.map((other) => Number(other === key));
    return {
      tiers: JSON.parse(key) as Tier[],
      share: weightedMean(runs, ofPeriod, new Float64Array(grid.steps).fill(base), grid),
    };
  });
  const spans =
    tiersPer === 'day'
      ? calendar.days.map((day) => ({ ...day, factor: day.share }))
      : calendar.months.map(({ from, to, length }, month) => ({
          from,
          to,
          month,
          factor: tiersPer === 'month' ? length.month : length.day,
        }));
  return spans
    .map(({ from, to, month, factor }) => ({
      from,
      to,
      month,
      start: 0,
      ladders: ladders
        .map((ladder) => ({ hinges: hingesOf(ladder.tiers, factor), share: ladder.share.subarray(from, to) }))
        .filter(({ share }) => share.some((part) => part > 0)),
    }))
    .filter((span) => span.ladders.some(({ hinges }) => hinges.length > 0));
}

function peakCharges(tariff: Tariff, grid: TimeGrid, { months }: BillingCalendar): PeakCharge[] {
  const { demandCharge = 0, demandPeriods = [], holidays } = tariff;
  const charges: { price: number; tiers?: Tier[]; hours: Hours[] }[] = [];
  if (demandCharge > 0) charges.push({ price: demandCharge, hours: [{ from: '00:00', to: '24:00' }] });
  for (const name of new Set(demandPeriods.map((period) => period.name))) {
    const hours = demandPeriods.filter((period) => period.name === name);
    charges.push({ ...hours[0], hours });
  }
  return charges.flatMap(({ price, tiers = [], hours }) => {
    const share = weightedMean(
      periodRuns(hours, grid, holidays),
      hours.map(() => 1),
      new Float64Array(grid.steps),
      grid,
    );
    const hinges = [{ at: 0, rise: price }, ...hingesOf(tiers, 1)].filter(({ rise }) => rise !== 0);
    return months
      .map(({ from, to }, month) => {
        const steps = Array.from({ length: to - from }, (_, i) => from + i).filter((step) => share[step] > 0);
        return { month, steps, hinges, reached: 0 };
      })
      .filter(({ steps }) => steps.length > 0 && hinges.length > 0);
  });
}

export function chargesOf(tariff: Tariff, grid: TimeGrid): Charges {
  const { fixedCharge, minimumCharge, netMetering } = tariff;
  const calendar = billingCalendar(grid);
  const trueUps = netMetering
    ? calendar.years.map((months) => ({
        from: calendar.months[months[0]].from,
        to: calendar.months[months[months.length - 1]].to,
        months,
        surplusPrice: netMetering.surplusPrice,
      }))
    : [];
  return {
    calendar,
    fixedCharge,
    minimumCharge,
    tierSpans: tierSpans(tariff, grid, calendar),
    peaks: peakCharges(tariff, grid, calendar),
    nets: Boolean(netMetering),
    trueUps,
  };
}

export const hasLinks = ({ tierSpans, peaks, trueUps }: Links): boolean =>
  tierSpans.length + peaks.length + trueUps.length > 0;
