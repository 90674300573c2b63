import type { TariffComparisonResult, TariffComparisonStudy } from '@gridhull/contracts';
import { Card, Text, Title } from '@mantine/core';
import { memo, type ReactNode, useCallback, useState } from 'react';
import { useNavigate } from 'react-router';
import { formatMoney, formatNumber, formatSpan } from '../format';
import { Warnings } from '../states';
import { adoptStudy } from '../studies/drafts';
import { type Figure, Figures } from '../studies/Figures';
import { STUDY_KINDS } from '../studies/kinds';
import type { SolvedOf } from '../studies/useStudyRun';
import { BatterySizeCard } from './BatterySizeCard';
import { BreakEvenCard } from './BreakEvenCard';
import { type DayChoice, DayPlan } from './DayPlan';
import { dayOfStep, stepsOfDay } from './day-steps';
import { MonthlyBills } from './MonthlyBills';
import { PLANNING_WORDS } from './plannings';
import type { Ask } from './questions';
import { RankingTables } from './RankingTables';
import { byRank, verdict } from './verdict';

function figuresOf({ tariffs, currency: unit, hasBattery, planning }: TariffComparisonResult): Figure[] {
  const ranked = byRank(tariffs).map((index) => tariffs[index]);
  const [best, worst] = [ranked[0], ranked[ranked.length - 1]];
  const saving = best.savings[planning];
  return [
    { label: 'Lowest bill', value: formatMoney(best.bill), unit, note: best.name },
    ranked.length > 1 && { label: 'Highest bill', value: formatMoney(worst.bill), unit, note: worst.name },
    hasBattery && {
      label: 'The battery saves',
      value: saving === null ? '–' : formatMoney(saving),
      unit,
      note: saving === null ? 'The grid limits need the battery' : 'On the lowest bill',
    },
    {
      label: 'Self-sufficiency',
      value: formatNumber(100 * best.selfSufficiency, 3),
      unit: '%',
      note: 'With the lowest bill',
    },
  ].filter((figure) => figure !== false);
}

export const ComparisonView = memo(function ComparisonView({
  study,
  result,
  onAsk,
}: SolvedOf<TariffComparisonStudy> & { onAsk?: Ask }): ReactNode {
  const { tariffs, currency } = result;
  const [choice, setChoice] = useState<DayChoice>();
  const openMonth = useCallback(
    (tariff: number, month: string) =>
      setChoice({ tariff, day: dayOfStep(result, stepsOfDay(result, `${month}-01`)[0]) }),
    [result],
  );
  const navigate = useNavigate();
  // A saved study stays as it is, so its question is put to a copy.
  const ask: Ask =
    onAsk ??
    ((questions) => {
      adoptStudy({ ...study, ...questions });
      void navigate(STUDY_KINDS[study.kind].path);
    });
  const { headline, reasons } = verdict(tariffs, currency);
  return (
    <>
      <Card component="section" aria-label="Verdict">
        <Title order={2} fz={20}>
          {headline}
        </Title>
        <Text size="sm" mt={4}>
          {reasons.join(' ')}
        </Text>
        <Text size="xs" c="dimmed" mt={4}>
          {formatSpan(result, 0, result.steps).replaceAll(' 00:00', '')}.{' '}
          {result.hasBattery
            ? `Battery: ${PLANNING_WORDS[result.planning].label.toLowerCase()}.`
            : 'No battery.'}
        </Text>
      </Card>
      <Warnings warnings={result.warnings} />
      <Figures figures={figuresOf(result)} />
      <RankingTables result={result}>
        {tariffs.length > 1 && (
          <BreakEvenCard key={tariffs.length} study={study} result={result} onAsk={ask} />
        )}
        <BatterySizeCard key={`size of ${tariffs.length}`} study={study} result={result} onAsk={ask} />
        <MonthlyBills result={result} onMonth={openMonth} />
      </RankingTables>
      <DayPlan study={study} result={result} choice={choice} onChoose={setChoice} />
    </>
  );
});
