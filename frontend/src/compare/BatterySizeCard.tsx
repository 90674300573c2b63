import {
  type CostCurveStudy,
  investmentSchema,
  type SampledSizing,
  type TariffComparisonStudy,
  validate,
} from '@gridhull/contracts';
import { Button, Card, Group, Stack, Text, Title } from '@mantine/core';
import { type FormEvent, type ReactNode, useState } from 'react';
import { sizingWords } from '../cost-curves/curve-answers';
import { InvestmentFields } from '../cost-curves/InvestmentFields';
import { USUAL_INVESTMENT } from '../cost-curves/parameters';
import { formatAmount, formatNumber, withUnit } from '../format';
import { faultsOf, Form } from '../forms';
import { HALF_CENT } from '../home/bill-parts';
import type { SolvedOf } from '../studies/useStudyRun';
import { PLANNING_WORDS } from './plannings';
import type { Ask } from './questions';
import { SampleChart } from './SampleChart';
import { SampledAnswer } from './SampledAnswer';
import { TariffSelect } from './TariffSelect';
import { byRank } from './verdict';

type CardProps = SolvedOf<TariffComparisonStudy> & { onAsk: Ask };

function investmentOf({ bestSize }: TariffComparisonStudy): NonNullable<CostCurveStudy['investment']> {
  if (!bestSize) return USUAL_INVESTMENT;
  const { tariff, ...investment } = bestSize;
  return investment;
}

function Answer({ sizing, onAsk, ...solved }: CardProps & { sizing: SampledSizing }): ReactNode {
  const { tariffs, currency, planning } = solved.result;
  const { tariff, samples, exactRange } = sizing;
  const investment = investmentOf(solved.study);
  const span = { from: samples[0].capacity, to: samples[samples.length - 1].capacity };
  const { headline, detail } = sizingWords(sizing, span, currency);
  return (
    <SampledAnswer
      {...solved}
      headline={headline}
      detail={`Under ${tariffs[tariff].name}. ${detail}`}
      method={`This is the best of ${samples.length} solved sizes; one between them may gain more. Battery: ${PLANNING_WORDS[planning].label.toLowerCase()}, with the same power at every size. Every year is taken to save at this window’s rate, after wear, without interest or ageing.`}
      curve={
        exactRange && planning === 'foresight'
          ? { tariff, investment, vary: [{ parameter: 'capacity', ...exactRange }] }
          : undefined
      }
      onDrop={() => onAsk({ bestSize: undefined })}
    >
      <SampleChart
        xTitle="Capacity (kWh)"
        yTitle={withUnit('Gain over its life', currency)}
        name="Solved sizes"
        samples={samples.map(({ capacity, gain, yearlySaving }) => ({
          x: capacity,
          y: gain,
          words: `${formatNumber(capacity, 3)} kWh: saves ${formatAmount(yearlySaving, currency)} a year, ${gain < 0 ? 'loses' : 'gains'} ${formatAmount(Math.abs(gain), currency)} in all`,
        }))}
        first={sizing.capacity}
        level={{ name: 'Pays for itself', value: 0, marks: [] }}
      />
    </SampledAnswer>
  );
}

/** Asks which capacity gains most under one tariff, and shows the answer. */
export function BatterySizeCard(props: CardProps): ReactNode {
  const { study, result, onAsk } = props;
  const [picked, setPicked] = useState<number>();
  const [entry, setEntry] = useState(investmentOf(study));
  const [error, setError] = useState<Error>();
  // Under net metering the cheapest tariff often leaves a battery nothing to save.
  const saving = (place: number): number => result.tariffs[place].savings[result.planning] ?? 0;
  const order = byRank(result.tariffs);
  const tariff =
    picked ?? result.sizing?.tariff ?? order.find((place) => saving(place) >= HALF_CENT) ?? order[0];
  const canSize = Boolean(study.battery?.capacity);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    try {
      onAsk({ bestSize: { tariff, ...validate(investmentSchema, entry) } });
      setError(undefined);
    } catch (refusal) {
      setError(refusal as Error);
    }
  };
  return (
    <Card component="section" aria-label="Battery size">
      <Title order={2} size="h3">
        Battery size
      </Title>
      <Text size="xs" c="dimmed" my={4}>
        Which capacity gains most over its life, and when is it paid back?
        {!canSize && ' Add a battery to the inputs first, for its power and losses.'}
      </Text>
      {canSize && (
        <Form value={entry} onChange={setEntry} faults={faultsOf(error)}>
          <Stack component="form" gap={6} onSubmit={submit}>
            <InvestmentFields currency={result.currency} />
            <Group align="flex-end" gap="xs">
              <TariffSelect label="Under the tariff" result={result} value={tariff} onChange={setPicked} />
              <Button type="submit">Find the best size</Button>
            </Group>
          </Stack>
        </Form>
      )}
      {result.sizing && <Answer {...props} sizing={result.sizing} />}
    </Card>
  );
}
