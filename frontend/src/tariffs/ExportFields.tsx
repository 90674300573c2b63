import type { TariffInput } from '@gridhull/contracts';
import { Select } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { per } from '../format';
import { NumberField, useValue } from '../forms';
import { PriceField } from './PriceField';

const RULES = {
  nothing: { label: 'Nothing', fields: {} },
  price: { label: 'A price (net billing)', fields: { exportPrice: 0 } },
  import: { label: 'The import price', fields: { exportPrice: 'import' } },
  netMetering: { label: 'Net metering', fields: { netMetering: { surplusPrice: 0 } } },
  feedIn: { label: 'Feed-in: all PV is sold', fields: { feedIn: { price: 0 } } },
} satisfies Record<string, { label: string; fields: Partial<TariffInput> }>;
type Rule = keyof typeof RULES;

function ruleOf({ netMetering, feedIn, exportPrice, periods = [] }: TariffInput): Rule {
  if (netMetering) return 'netMetering';
  if (feedIn) return 'feedIn';
  if (exportPrice === 'import') return 'import';
  return exportPrice || periods.some((period) => period.exportPrice) ? 'price' : 'nothing';
}

/** One choice of what export earns, as the rules exclude one another. */
export function ExportFields({ path }: { path: string }): ReactNode {
  const [tariff = { price: 0 }, setTariff] = useValue<TariffInput>(path);
  const found = ruleOf(tariff);
  // A price passes through 0 while it is typed, and its field must stay.
  const [isPriced, setPriced] = useState(false);
  if (found === 'price' && !isPriced) setPriced(true);
  const rule = found === 'nothing' && isPriced ? 'price' : found;
  const unit = per(tariff.currency, 'kWh');
  const choose = (next: Rule): void => {
    if (next === rule) return;
    const { exportPrice, netMetering, feedIn, periods = [], ...rest } = tariff;
    setPriced(next === 'price');
    setTariff({
      ...rest,
      periods: periods.map(({ exportPrice, ...period }) => period),
      ...RULES[next].fields,
    });
  };
  return (
    <>
      <Select
        label="Export earns"
        allowDeselect={false}
        value={rule}
        data={Object.entries(RULES).map(([value, { label }]) => ({ value, label }))}
        onOptionSubmit={(next) => choose(next as Rule)}
      />
      {(rule === 'price' || (rule !== 'import' && Boolean(tariff.exportPrice))) && (
        <PriceField path={`${path}.exportPrice`} label="Export price" unit={unit} />
      )}
      {tariff.netMetering && (
        <NumberField
          path={`${path}.netMetering.surplusPrice`}
          label="Surplus price"
          unit={unit}
          description="Exports cancel imports. What is left after a year is paid at this price."
        />
      )}
      {tariff.feedIn && <NumberField path={`${path}.feedIn.price`} label="Feed-in price" unit={unit} />}
    </>
  );
}
