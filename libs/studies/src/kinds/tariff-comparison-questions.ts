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
import { sampledSizing } from './tariff-comparison-size';

type Comparison = ValidStudy<'tariff-comparison'>;
type Answers = Pick<TariffComparisonResult, 'breakEven' | 'sizing'>;

/** `onSolve` is told of each plan that is made. */
export type Answer = (tariffs: TariffOutcome[], warnings: string[], onSolve: () => void) => Promise<Answers>;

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
  return async (tariffs, warnings, onSolve) => {
    const doubted = new Set<string>();
    const solve = async (home: ResolvedHome, question: string): Promise<{ bill: number; wear: number }> => {
      const { figures } = await appraise(billed(home), planning, [planning]);
      if (!figures.exact) doubted.add(question);
      onSolve();
      return figures;
    };
    const answers: Answers = {};
    if (breakEven && varied)
      answers.breakEven = await sampledBreakEven(
        breakEven,
        varied,
        tariffs[breakEven.rival],
        async (home) => (await solve(home, 'break-even')).bill,
      );
    if (bestSize) {
      const home = homes[bestSize.tariff];
      const costWithoutBattery = tariffs[bestSize.tariff].billWithoutBattery;
      if (costWithoutBattery === null) throw needsBaseline('bestSize');
      const window = { costWithoutBattery, windowsPerYear: windowsPerYear(home.grid, warnings) };
      answers.sizing = await sampledSizing(bestSize, home, window, async (sized) => {
        const { bill, wear } = await solve(sized, 'best size');
        return bill + wear;
      });
    }
    for (const question of doubted)
      warnings.push(`Some plans behind the ${question} may not be the cheapest. Their own bills are exact.`);
    return answers;
  };
}
