import {
  Refusal,
  type TariffComparisonResult,
  type TariffOutcome,
  type ValidStudy,
} from '@gridhull/contracts';
import { appraise } from '@gridhull/home';
import { needsBaseline, windowsPerYear } from './cost-curve-checks';
import { billed, type ResolvedHome } from './home';
import { sampledBreakEven, variedTariff } from './tariff-comparison-break-even';
import type { Recall } from './tariff-comparison-memory';
import { sampledSizing } from './tariff-comparison-size';

type Comparison = ValidStudy<'tariff-comparison'>;
type Answers = Pick<TariffComparisonResult, 'breakEven' | 'sizing'>;

export type Answer = (tariffs: TariffOutcome[], warnings: string[], recall: Recall) => Promise<Answers>;

function checkQuestions({ breakEven, bestSize, battery, tariffs }: Comparison): void {
  const places = {
    'breakEven.tariff': breakEven?.tariff,
    'breakEven.rival': breakEven?.rival,
    'bestSize.tariff': bestSize?.tariff,
  };
  for (const [field, place = 0] of Object.entries(places))
    if (place >= tariffs.length)
      throw new Refusal({ field, message: `must be a place in tariffs, from 0 to ${tariffs.length - 1}` });
  if (bestSize && !battery?.capacity)
    throw new Refusal({
      field: 'bestSize',
      message: 'needs a battery with a capacity to start from, whose power and losses every size shares',
    });
}

/** Checks a comparison's `breakEven` and `bestSize`, which are answered once its bills are known. */
export function resolveQuestions(study: Comparison, homes: ResolvedHome[]): Answer {
  checkQuestions(study);
  const { breakEven, bestSize, planning } = study;
  const varied = breakEven && variedTariff(breakEven, homes[breakEven.tariff]);
  return async (tariffs, warnings, recall) => {
    const doubted = new Set<string>();
    const solve = async (
      question: string,
      place: number,
      change: unknown[],
      home: ResolvedHome,
    ): Promise<{ bill: number; wear: number }> => {
      const { figures } = await recall(place, change, () => appraise(billed(home), planning, [planning]));
      if (!figures.exact) doubted.add(question);
      return figures;
    };
    const answers: Answers = {};
    if (breakEven && varied)
      answers.breakEven = await sampledBreakEven(
        breakEven,
        varied,
        tariffs[breakEven.rival],
        async (value) => {
          const change = [breakEven.parameter, varied.period, value];
          return (await solve('break-even', breakEven.tariff, change, varied.homeAt(value))).bill;
        },
      );
    if (bestSize) {
      const home = homes[bestSize.tariff];
      const costWithoutBattery = tariffs[bestSize.tariff].billWithoutBattery;
      if (costWithoutBattery === null) throw needsBaseline('bestSize');
      const window = { costWithoutBattery, windowsPerYear: windowsPerYear(home.grid, warnings) };
      answers.sizing = await sampledSizing(bestSize, home, window, async (sized) => {
        const { bill, wear } = await solve(
          'best size',
          bestSize.tariff,
          ['capacity', sized.problem.battery.capacity],
          sized,
        );
        return bill + wear;
      });
    }
    for (const question of doubted)
      warnings.push(`Some plans behind the ${question} may not be the cheapest. Their own bills are exact.`);
    return answers;
  };
}
