import { type Tariff, type TariffInput, tariffSchema } from '@gridhull/contracts';
import { dayPrices, type PriceSpan, type Weekday } from '@gridhull/tariffs';
import { ColorSwatch, Group, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatNumber, per } from '../format';
import { DAYS, MONTHS } from './calendar-choices';

const [LEFT, ROW, HOUR] = [30, 15, 14];
const USUAL_NAMES: Record<string, string> = { 'Mon, Tue, Wed, Thu, Fri': 'Weekdays', 'Sat, Sun': 'Weekends' };
const clock = (minutes: number): string =>
  `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
const priceText = (price: number | null): string =>
  price === null ? 'Varies by date' : formatNumber(price, 5);

/** Weekdays and weekends, split further where their days differ. */
function dayKinds(tariff: Tariff): { title: string; months: PriceSpan[][] }[] {
  const year = (day: Weekday): PriceSpan[][] => MONTHS.map(({ value }) => dayPrices(tariff, day, value));
  return [DAYS.slice(0, 5), DAYS.slice(5)].flatMap((days) => {
    const keys = days.map(({ value }) => JSON.stringify(year(value)));
    return [...new Set(keys)].map((key) => {
      const alike = days.filter((_, index) => keys[index] === key);
      const title = alike.map(({ label }) => label).join(', ');
      return { title: USUAL_NAMES[title] ?? title, months: year(alike[0].value) };
    });
  });
}

/** The import price by month and hour. */
export function PriceMap({ tariff }: { tariff: TariffInput }): ReactNode {
  const { data } = tariffSchema.safeParse(tariff);
  if (!data)
    return (
      <Text size="sm" c="dimmed">
        The year is drawn once the tariff is complete.
      </Text>
    );
  const kinds = dayKinds(data);
  const shown = new Set(kinds.flatMap(({ months }) => months.flat().map(({ price }) => price)));
  const prices = [...shown].filter((price) => price !== null).sort((a, b) => a - b);
  const range = prices[prices.length - 1] - prices[0];
  const colorOf = (price: number | null): string => {
    if (price === null) return 'var(--mantine-color-gray-5)';
    const share = range > 0 ? (price - prices[0]) / range : 0;
    return `hsl(${48 - 44 * share} 85% ${84 - 44 * share}%)`;
  };
  return (
    <Stack gap="xs">
      <Title order={2} size="h3">
        Prices through the year
      </Title>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        {kinds.map(({ title, months }) => (
          <div key={title}>
            <Text size="sm" fw={600}>
              {title}
            </Text>
            <svg
              role="img"
              aria-label={`${title}: import price by month and hour`}
              viewBox={`0 0 ${LEFT + 24 * HOUR + 8} ${13 * ROW}`}
              fontSize={10}
              fill="var(--mantine-color-dimmed)"
            >
              {months.map((spans, row) => (
                <g key={row} transform={`translate(${LEFT} ${row * ROW})`}>
                  <text x={-LEFT} y={ROW - 4}>
                    {MONTHS[row].label}
                  </text>
                  {spans.map(({ from, to, price, period = 'Base price' }) => (
                    <rect
                      key={from}
                      x={(from / 60) * HOUR}
                      width={((to - from) / 60) * HOUR}
                      height={ROW - 1}
                      fill={colorOf(price)}
                    >
                      <title>{`${MONTHS[row].label} ${clock(from)}–${clock(to)}, ${period}: ${priceText(price)}`}</title>
                    </rect>
                  ))}
                </g>
              ))}
              {Array.from({ length: 9 }, (_, tick) => (
                <text key={tick} x={LEFT + 3 * tick * HOUR} y={13 * ROW - 3} textAnchor="middle">
                  {3 * tick}
                </text>
              ))}
            </svg>
          </div>
        ))}
      </SimpleGrid>
      <Group gap="sm">
        {[...prices, ...(shown.has(null) ? [null] : [])].map((price) => (
          <Group key={String(price)} gap={4}>
            <ColorSwatch color={colorOf(price)} size={12} radius={2} />
            <Text size="xs">{priceText(price)}</Text>
          </Group>
        ))}
        <Text size="xs" c="dimmed">
          {per(data.currency, 'kWh')} by hour of the day, before tiers and other charges
        </Text>
      </Group>
    </Stack>
  );
}
