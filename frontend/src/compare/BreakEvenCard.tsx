import type { SampledBreakEven, TariffComparisonStudy, TariffInput } from '@gridhull/contracts';
import { Button, Card, Group, Select, Text, Title } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { formatAmount, formatQuantity, withUnit } from '../format';
import type { SolvedOf } from '../studies/useStudyRun';
import { inForce } from '../tariffs/in-force';
import { breakEvenWords, describeVaried } from './break-even-words';
import type { Ask } from './questions';
import { SampleChart } from './SampleChart';
import { type ExactCurve, SampledAnswer } from './SampledAnswer';
import { TariffSelect } from './TariffSelect';
import { byRank } from './verdict';

type CardProps = SolvedOf<TariffComparisonStudy> & { onAsk: Ask };
type Varied = Pick<SampledBreakEven, 'parameter' | 'period'>;

const nameOf = (varied: Varied): string => describeVaried(varied).name;

/** What can be varied: the periods' prices, dearest first, and then what any tariff has. */
function choicesOf({ periods = [] }: TariffInput): Varied[] {
  const names = new Set(periods.toSorted((a, b) => b.price - a.price).map(({ name }) => name));
  return [
    ...[...names].map((period): Varied => ({ parameter: 'price', period })),
    { parameter: 'allPrices' },
    { parameter: 'levelSlope' },
  ];
}

/** A period of whole days is a season, and no peak. */
const hasPeak = ({ periods = [] }: TariffInput): boolean =>
  periods.some(({ from, to }) => from !== '00:00' || to !== '24:00');

function curveOf({ tariff, rival, parameter, period, exactRange }: SampledBreakEven): ExactCurve | undefined {
  if (!exactRange || parameter === 'allPrices') return undefined;
  const [from, to] = [exactRange.from, exactRange.to].map((end) => Number(end.toPrecision(12)));
  const varied =
    period === undefined ? { parameter: 'levelSlope' as const } : { parameter: 'price' as const, period };
  return { tariff, rival, vary: [{ ...varied, from, to }] };
}

function Answer({ answer, onAsk, ...solved }: CardProps & { answer: SampledBreakEven }): ReactNode {
  const { tariffs, currency, planning, hasBattery } = solved.result;
  const { at, samples } = answer;
  const names = tariffs.map(({ name }) => name);
  const { name, unit } = describeVaried(answer, currency);
  return (
    <SampledAnswer
      {...solved}
      {...breakEvenWords(answer, names, currency)}
      method={`The bill was solved at ${samples.length} values${hasBattery ? ', with the battery run anew at each' : ''}. A crossing between or beyond them can be missed.`}
      curve={planning === 'foresight' ? curveOf(answer) : undefined}
      onDrop={() => onAsk({ breakEven: undefined })}
    >
      <SampleChart
        xTitle={withUnit(name, unit)}
        yTitle={withUnit('Bill', currency)}
        name={names[answer.tariff]}
        samples={samples.map(({ at, bill }) => ({
          x: at,
          y: bill,
          words: `At ${formatQuantity(at, unit, 5)}: ${formatAmount(bill, currency)}`,
        }))}
        first={answer.present}
        level={{ name: names[answer.rival], value: answer.rivalBill, marks: at === null ? [] : [at] }}
      />
    </SampledAnswer>
  );
}

/** Asks at which value one tariff's bill meets another's, and shows the answer. */
export function BreakEvenCard(props: CardProps): ReactNode {
  const { study, result, onAsk } = props;
  const asked = result.breakEven;
  const [picked, setPicked] = useState<{ tariff?: number; rival?: number; varied?: string }>({});
  const tariffs = useMemo(
    () => study.tariffs.map((tariff) => inForce(tariff as TariffInput, study.window)),
    [study],
  );
  const order = byRank(result.tariffs);
  const tariff = picked.tariff ?? asked?.tariff ?? order.find((index) => hasPeak(tariffs[index])) ?? order[0];
  const rivals = order.filter((index) => index !== tariff);
  // The next bill up or down is the one that a change of price is likeliest to reach.
  const distance = (index: number): number =>
    Math.abs(result.tariffs[index].bill - result.tariffs[tariff].bill);
  const nearest = rivals.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const rival = rivals.find((index) => index === (picked.rival ?? asked?.rival)) ?? nearest;
  const choices = choicesOf(tariffs[tariff]);
  const varied =
    choices.find((choice) => nameOf(choice) === (picked.varied ?? (asked && nameOf(asked)))) ??
    choices[hasPeak(tariffs[tariff]) ? 0 : choices.length - 2];
  return (
    <Card component="section" aria-label="Break-even">
      <Title order={2} size="h3">
        Break-even
      </Title>
      <Text size="xs" c="dimmed" my={4}>
        At which peak price, or k, would one tariff cost the same as another?
      </Text>
      <Group align="flex-end" gap="xs">
        <TariffSelect
          label="Tariff to vary"
          result={result}
          places={order}
          value={tariff}
          onChange={(place) => setPicked({ ...picked, tariff: place, varied: '' })}
        />
        <TariffSelect
          label="Rival"
          result={result}
          places={rivals}
          value={rival}
          onChange={(place) => setPicked({ ...picked, rival: place })}
        />
        <Select
          label="What to vary"
          flex="1 1 280px"
          allowDeselect={false}
          data={choices.map(nameOf)}
          value={nameOf(varied)}
          onChange={(name) => setPicked({ ...picked, varied: name ?? undefined })}
        />
        <Button onClick={() => onAsk({ breakEven: { tariff, rival, ...varied } })}>
          Find the break-even
        </Button>
      </Group>
      {asked && <Answer {...props} answer={asked} />}
    </Card>
  );
}
