import { PLANNINGS, type TariffComparisonResult, type TariffOutcome } from '@gridhull/contracts';
import { SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatFixed, formatMoney, withUnit } from '../format';
import { partsIn } from '../home/bill-parts';
import { PagedTable } from '../studies/PagedTable';
import { PLANNING_WORDS } from './plannings';
import { byRank } from './verdict';

type Column = [title: string, cell: (tariff: TariffOutcome) => ReactNode];

interface TariffTableProps {
  title: string;
  description?: string;
  tariffs: TariffOutcome[];
  columns: Column[];
  children?: ReactNode;
}

function TariffTable({ tariffs, columns, ...props }: TariffTableProps): ReactNode {
  const name = ({ rank, name }: TariffOutcome): ReactNode => (
    <Text
      inherit
      miw={{ base: name.length > 30 ? 170 : 70, sm: 150 }}
      fw={rank === 1 ? 650 : undefined}
      style={{ whiteSpace: 'normal' }}
    >
      {rank}. {name}
    </Text>
  );
  return (
    <PagedTable
      {...props}
      columns={[{ title: 'Tariff' }, ...columns.map(([title]) => ({ title, numeric: true }))]}
      count={tariffs.length}
      row={(index) => [name(tariffs[index]), ...columns.map(([, cell]) => cell(tariffs[index]))]}
    />
  );
}

const money = (value: number | null): string => (value === null ? '–' : formatMoney(value));

/** The ranking and the savings, then `children`, then the energy. */
export function RankingTables({
  result,
  children,
}: {
  result: TariffComparisonResult;
  children: ReactNode;
}): ReactNode {
  const { currency, hasBattery } = result;
  const tariffs = byRank(result.tariffs).map((index) => result.tariffs[index]);
  const ifBattery = (...columns: Column[]): Column[] => (hasBattery ? columns : []);
  const total =
    (key: 'bought' | 'sold' | 'peakImport' | 'selfSufficiency', decimals: number, factor = 1): Column[1] =>
    (tariff) => (
      <>
        {formatFixed(factor * tariff[key], decimals)}
        {hasBattery && tariff.withoutBattery && (
          <Text inherit c="dimmed">
            ({formatFixed(factor * tariff.withoutBattery[key], decimals)})
          </Text>
        )}
      </>
    );
  const energyDecimals = tariffs[0].bought < 100 ? 1 : 0;
  return (
    <>
      <TariffTable
        title="Ranking"
        description={`${withUnit('Each bill and the charges that add up to it', currency)}.`}
        tariffs={tariffs}
        columns={[
          [
            'Bill',
            ({ bill, exact }) => (
              <b>
                {exact ? '' : '≈ '}
                {money(bill)}
              </b>
            ),
          ],
          ['Above the lowest', ({ bill, rank }) => (rank === 1 ? '–' : `+${money(bill - tariffs[0].bill)}`)],
          ...ifBattery(['Without the battery', ({ billWithoutBattery }) => money(billWithoutBattery)]),
          ...partsIn(tariffs.map(({ charges }) => charges)).map(({ key, label }): Column => [
            label,
            ({ charges }) => money(charges[key]),
          ]),
        ]}
      />
      {hasBattery && (
        <TariffTable
          title="What the battery saves"
          description={`${withUnit('Off the bill, before wear', currency)}. The ranking uses the bold column.${tariffs.some(({ savings }) => Object.values(savings).includes(null)) ? ' A dash means that the grid limits cannot be kept.' : ''}`}
          tariffs={tariffs}
          columns={PLANNINGS.map((planning) => [
            PLANNING_WORDS[planning].label,
            ({ savings }) => (
              <Text span inherit fw={planning === result.planning ? 700 : undefined}>
                {money(savings[planning])}
              </Text>
            ),
          ])}
        >
          <SimpleGrid type="container" cols={{ base: 1, '560px': 3 }} spacing="xs" my={4}>
            {Object.values(PLANNING_WORDS).map(({ label, meaning }) => (
              <Text key={label} size="xs">
                <b>{label}.</b> {meaning}
              </Text>
            ))}
          </SimpleGrid>
        </TariffTable>
      )}
      {children}
      <TariffTable
        title="Energy"
        description={hasBattery ? 'In brackets: without the battery. Wear is not part of a bill.' : undefined}
        tariffs={tariffs}
        columns={[
          ['Bought (kWh)', total('bought', energyDecimals)],
          ['Sold (kWh)', total('sold', energyDecimals)],
          ['Peak import (kW)', total('peakImport', 2)],
          ['Self-sufficiency (%)', total('selfSufficiency', 1, 100)],
          ...ifBattery(
            ['Cycles', ({ cycles }) => formatFixed(cycles, 1)],
            [withUnit('Wear', currency), ({ wear }) => money(wear)],
          ),
        ]}
      />
    </>
  );
}
