import type { Variation } from '@gridhull/contracts';
import { Input, Select, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldGrid, FormSection, NumberField, useFault, useValue } from '../forms';
import { per } from '../format';
import type { HomeDraft } from '../studies/drafts';
import { InvestmentFields } from './InvestmentFields';
import {
  capacityVariation,
  describeParameter,
  priceVariation,
  slopeVariation,
  USUAL_INVESTMENT,
  USUAL_TREND,
  usualRise,
} from './parameters';

type Tariff = HomeDraft['tariff'];
type Variations = NonNullable<HomeDraft['vary']>;

function InvestmentSwitch({ currency }: { currency?: string }): ReactNode {
  const [investment, set] = useValue<HomeDraft['investment']>('investment');
  const label = 'Find the best size and its payback';
  return (
    <>
      <Switch
        {...useFault('investment', label)}
        label={label}
        checked={investment !== undefined}
        onChange={(event) => set(event.currentTarget.checked ? USUAL_INVESTMENT : undefined)}
      />
      {investment && <InvestmentFields prefix="investment." currency={currency} />}
    </>
  );
}

function VariationFields({
  path,
  variation,
  tariff,
}: {
  path: string;
  variation: Variations[number];
  tariff: Tariff;
}): ReactNode {
  const [, set] = useValue<Variations[number]>(path);
  const { symbol, unit } = describeParameter(variation, tariff.currency);
  const periods = [...new Set(tariff.periods?.map(({ name }) => name).filter(Boolean))];
  return (
    <>
      {variation.parameter === 'price' && (
        <Select
          label="Period whose price λ varies"
          data={periods}
          value={variation.period}
          allowDeselect={false}
          onChange={(name) => set(priceVariation(tariff, name ?? undefined))}
        />
      )}
      <FieldGrid>
        <NumberField path={`${path}.from`} label={`${symbol} from`} unit={unit} />
        <NumberField path={`${path}.to`} label={`${symbol} to`} unit={unit} />
      </FieldGrid>
      {variation.parameter === 'capacity' && <InvestmentSwitch currency={tariff.currency} />}
      {variation.parameter === 'trend' && (
        <>
          <NumberField
            path={`${path}.loadScale`}
            label="Load growth for each unit of x"
            placeholder="0"
            description="With x in years, 0.03 adds 3% of today's load a year."
          />
          <Select
            label="Period whose price rises"
            placeholder="None"
            clearable
            data={periods}
            value={variation.period ?? null}
            onChange={(name) =>
              set({ ...variation, period: name ?? undefined, price: usualRise(tariff, name) })
            }
          />
          {variation.period && (
            <NumberField
              path={`${path}.price`}
              label="Price rise for each unit of x"
              unit={per(tariff.currency, 'kWh')}
              placeholder="0"
            />
          )}
        </>
      )}
    </>
  );
}

export function VarySection({
  draft: { tariff, battery },
  vary,
}: {
  draft: HomeDraft;
  vary: Variations;
}): ReactNode {
  const [, setVary] = useValue<Variations>('vary');
  const { id, error } = useFault('vary', 'Vary');
  const current = (name: Variation['parameter']): Variations[number] | undefined =>
    vary.find(({ parameter }) => parameter === name);
  const slope = current('levelSlope') ?? slopeVariation(tariff);
  const price = current('price') ?? priceVariation(tariff);
  const choices: Record<string, { label: string; vary?: Variations }> = {
    levelSlope: { label: 'The level slope k', vary: [slope] },
    price: { label: 'A price', vary: price && [price] },
    both: { label: 'k and a price (map)', vary: price && [slope, price] },
    capacity: { label: "The battery's capacity", vary: [capacityVariation(battery)] },
    loadScale: { label: 'The size of the load', vary: [{ parameter: 'loadScale', from: 0.5, to: 2 }] },
    trend: { label: 'A trend in load and price', vary: [USUAL_TREND] },
  };
  return (
    <FormSection title="Vary">
      <Select
        label="Cost against"
        allowDeselect={false}
        data={Object.entries(choices).map(([value, { label, vary }]) => ({ value, label, disabled: !vary }))}
        value={vary.length === 2 ? 'both' : vary[0].parameter}
        onChange={(choice) => choice && setVary(choices[choice].vary)}
      />
      {!price && (
        <Text size="xs" c="dimmed">
          To vary a price, give the tariff a period that applies in the window.
        </Text>
      )}
      {vary.map((variation, index) => (
        <VariationFields
          key={variation.parameter}
          path={`vary.${index}`}
          variation={variation}
          tariff={tariff}
        />
      ))}
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
        </Input.Error>
      )}
    </FormSection>
  );
}
