import { Refusal, type SampledBreakEven, type TariffOutcome, type ValidStudy } from '@gridhull/contracts';
import { nonConvexity, sampleRoot } from '@gridhull/home';
import { periodShare, periodsInForce } from '@gridhull/tariffs';
import { highest, lowest, toList } from '../lists';
import { fieldWithoutFormula, requireInForce } from './cost-curve-checks';
import type { ResolvedHome } from './home';

type Question = NonNullable<ValidStudy<'tariff-comparison'>['breakEven']>;

/** One number of a tariff, and the home at any value of it. */
export interface VariedTariff {
  period?: string;
  present: number;
  least: number;
  /** The size of a large change. */
  scale: number;
  homeAt: (value: number) => ResolvedHome;
}

/** Below the present value, as shares of the way down to the least; above it, as multiples of the scale. */
const STEPS_DOWN = [0.25, 0.5, 1];
const STEPS_UP = [0.5, 2, 5, 10];
/** The start of the exact range is sought in so many even steps. */
const RANGE_STEPS = 40;
/** Bills that differ by this share of their charges are equal. */
const EQUAL = 1e-6;

function withImportPrices(home: ResolvedHome, importPrice: Float64Array): ResolvedHome {
  const { tariff, problem } = home;
  const exportPrice =
    tariff.netMetering && problem.exportPrice !== 'import' ? importPrice : problem.exportPrice;
  return { ...home, problem: { ...problem, importPrice, exportPrice } };
}

function dearestPeriod({ tariff, grid }: ResolvedHome): string {
  const dearest = periodsInForce(tariff, grid).toSorted((a, b) => b.price - a.price)[0]?.name;
  if (dearest) return dearest;
  throw new Refusal({
    field: 'breakEven.parameter',
    message: 'the tariff has no period that sets a price in this window; vary "allPrices" or "levelSlope"',
  });
}

export function variedTariff(question: Question, home: ResolvedHome): VariedTariff {
  const { tariff, problem, grid } = home;
  const prices = toList(problem.importPrice);
  const [cheapest, dearest] = [lowest(prices), highest(prices)];
  const scale = Math.max(dearest, -cheapest) || 1;
  if (question.parameter === 'levelSlope')
    return {
      present: tariff.levelSlope,
      least: 0,
      scale: scale / 2,
      homeAt: (levelSlope) => ({ ...home, problem: { ...problem, levelSlope } }),
    };
  if (question.parameter === 'allPrices')
    return {
      present: 0,
      least: Math.min(0, -cheapest),
      scale,
      homeAt: (rise) =>
        withImportPrices(
          home,
          problem.importPrice.map((price) => price + rise),
        ),
    };
  const period = question.period ?? dearestPeriod(home);
  requireInForce(period, 'breakEven.period', tariff, grid);
  const { share, otherPrice } = periodShare(tariff, period, home.basePrices, grid);
  const present = highest(
    periodsInForce(tariff, grid).flatMap(({ name, price }) => (name === period ? price : [])),
  );
  return {
    period,
    present,
    least: present > 0 ? 0 : present - scale,
    scale,
    homeAt: (price) =>
      withImportPrices(
        home,
        otherPrice.map((other, step) => other + share[step] * price),
      ),
  };
}

/** Finds by solving where the varied tariff's bill meets the rival's. */
export async function sampledBreakEven(
  question: Question,
  { period, present, least, scale, homeAt }: VariedTariff,
  { bill: rivalBill, charges }: Pick<TariffOutcome, 'bill' | 'charges'>,
  billAt: (value: number) => Promise<number>,
): Promise<SampledBreakEven> {
  const excess = async (value: number): Promise<number> => (await billAt(value)) - rivalBill;
  const start = { at: present, value: await excess(present) };
  const { samples, root } = await sampleRoot(
    excess,
    start,
    {
      below: least < present ? STEPS_DOWN.map((share) => present + share * (least - present)) : [],
      above: STEPS_UP.map((multiple) => present + multiple * scale),
    },
    EQUAL * Math.max(Math.abs(rivalBill), Math.abs(charges.energy), Math.abs(start.value)),
  );
  const hasFormulas =
    question.parameter !== 'allPrices' && !fieldWithoutFormula(homeAt(present).tariff, true);
  const [first, to] = [samples[0].at, samples[samples.length - 1].at];
  const starts = Array.from({ length: RANGE_STEPS }, (_, i) => first + (i * (to - first)) / RANGE_STEPS);
  // A higher price or k never takes convexity away.
  const from = hasFormulas ? starts.find((at) => !nonConvexity(homeAt(at).problem)) : undefined;
  return {
    ...question,
    ...(period !== undefined && { period }),
    sampled: true,
    present,
    rivalBill,
    at: root?.at ?? null,
    difference: root?.value ?? null,
    samples: samples.map(({ at, value }) => ({ at, bill: value + rivalBill })),
    ...(from !== undefined && from <= (root?.at ?? from) && { exactRange: { from, to } }),
  };
}
