import { SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { per } from '../format';
import { NumberField } from '../forms';

/** `prefix` leads to the investment in the enclosing form. */
export function InvestmentFields({
  prefix = '',
  currency,
}: {
  prefix?: string;
  currency?: string;
}): ReactNode {
  return (
    <>
      <SimpleGrid type="container" cols={{ base: 2, '520px': 3 }} spacing="xs" style={{ alignItems: 'end' }}>
        <NumberField path={`${prefix}pricePerKwh`} label="Battery price" unit={per(currency, 'kWh')} />
        <NumberField path={`${prefix}lifetimeYears`} label="Lifetime" unit="years" />
        <NumberField
          path={`${prefix}fixedPrice`}
          label="Inverter and fitting"
          unit={currency}
          placeholder="0"
        />
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        The price and lifetime start as guesses; enter those of your quote.
      </Text>
    </>
  );
}
