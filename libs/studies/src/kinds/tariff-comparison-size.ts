import type { SampledSizing, Sizing, ValidStudy } from '@gridhull/contracts';
import { nonConvexity, samplePeak, sizingAt } from '@gridhull/home';
import { fieldWithoutFormula } from './cost-curve-checks';
import type { ResolvedHome } from './home';

type Question = NonNullable<ValidStudy<'tariff-comparison'>['bestSize']>;

/** The sizes that are tried first, as multiples of the study's. */
const FIRST_SIZES = [0.25, 0.5, 1, 1.5, 2];

/** Finds by solving the capacity that gains most. `costOf` is a home's bill and wear. */
export async function sampledSizing(
  { tariff, ...investment }: Question,
  home: ResolvedHome,
  window: Pick<Sizing, 'costWithoutBattery' | 'windowsPerYear'>,
  costOf: (home: ResolvedHome) => Promise<number>,
): Promise<SampledSizing> {
  const { battery } = home.problem;
  const homeAt = (capacity: number): ResolvedHome => ({
    ...home,
    problem: { ...home.problem, battery: { ...battery, capacity } },
  });
  const sizings = new Map<number, Sizing>();
  const gainAt = async (capacity: number): Promise<number> => {
    const sizing = sizingAt(capacity, await costOf(homeAt(capacity)), investment, window);
    sizings.set(capacity, sizing);
    return sizing.gain;
  };
  const from = Math.max(battery.minEnergy, battery.initialEnergy, battery.finalEnergy);
  const first = FIRST_SIZES.map((multiple) => multiple * battery.capacity);
  const { samples, peak } = await samplePeak(gainAt, first, from);
  const to = samples[samples.length - 1].at;
  const hasFormulas = !fieldWithoutFormula(home.tariff, false) && !nonConvexity(homeAt(to).problem);
  return {
    ...(sizings.get(peak.at) as Sizing),
    tariff,
    sampled: true,
    samples: [...sizings.values()]
      .sort((a, b) => a.capacity - b.capacity)
      .map(({ costWithoutBattery, windowsPerYear, ...sample }) => sample),
    ...(hasFormulas && { exactRange: { from, to } }),
  };
}
