import { resultCsv } from '@gridhull/studies/portable';
import { Button, Card, Group } from '@mantine/core';
import { IconFileSpreadsheet, IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { TimeCharts } from '../charts';
import { decimalsFor, formatCount, formatFixed, formatSpan, formatStep, largest, per } from '../format';
import { download } from '../studies/download';
import { narrowedWords } from './BandShare';
import { stackChart } from './dispatch-charts';
import {
  figuresOf,
  generatorColumns,
  generatorRow,
  INEXACT,
  shortStepName,
  type SolvedDispatch,
  stepName,
} from './readiness';
import classes from './sheet.module.css';

const GENERATORS_A_TABLE = 4;
/** About sixty printed pages. */
const MOST_ROWS = 3000;
/** A table of no more rows is kept on one page. */
const SHORT = 30;

function SheetTable({
  title,
  columns,
  rows,
}: {
  title: string;
  columns: string[];
  rows: string[][];
}): ReactNode {
  return (
    <div
      className={classes.table}
      data-short={rows.length <= SHORT || undefined}
      tabIndex={0}
      role="group"
      aria-label={`${title}, scrollable`}
    >
      <table>
        <caption>{title}</caption>
        <thead>
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

type Column = [title: string, values: number[]];

function StepTables({ solved: { study, result } }: { solved: SolvedDispatch }): ReactNode {
  const { unit, currency, schedule, reserve, hull } = result;
  const steps = schedule.demand.length;
  if (steps > MOST_ROWS) return <p>The window has too many steps to print. The CSV has them all.</p>;
  const times = schedule.demand.map((_, step) => shortStepName(result, step));
  const table = (title: string, columns: Column[]): ReactNode => {
    const decimals = columns.map(([, values]) => decimalsFor(largest(values), 3));
    const rows = times.map((time, step) => [
      time,
      ...columns.map(([, values], column) => formatFixed(values[step], decimals[column])),
    ]);
    return (
      <SheetTable
        key={title}
        title={title}
        columns={['Time', ...columns.map(([heading]) => heading)]}
        rows={rows}
      />
    );
  };
  const battery: Column[] = [
    ['Battery (+ charging)', schedule.batteryPower],
    [`Stored (${unit}h)`, schedule.stored],
  ];
  const running = [...hull.generators.keys()].filter((index) => largest(hull.generators[index].upper) > 0);
  const groups = Array.from({ length: Math.ceil(running.length / GENERATORS_A_TABLE) }, (_, group) =>
    running.slice(group * GENERATORS_A_TABLE, (group + 1) * GENERATORS_A_TABLE),
  );
  const idle = hull.generators.length - running.length;
  return (
    <>
      {table(`Whole fleet by step (${unit})`, [
        ['Net demand', schedule.demand],
        ['Fleet', schedule.generation],
        ['Up', reserve.generation.up],
        ['Down', reserve.generation.down],
        ...(study.battery ? battery : []),
        ['Curtailed', schedule.curtailed],
        [`Price (${per(currency, `${unit}h`)})`, schedule.marginalPrice],
      ])}
      {groups.length * steps > MOST_ROWS ? (
        <p>The generators' steps are too many to print. The CSV has them all.</p>
      ) : (
        groups.map((group, number) =>
          table(
            `Generators by step (${unit})${groups.length > 1 ? `, ${number + 1} of ${groups.length}` : ''}`,
            group.flatMap((index): Column[] => {
              const { name, up, down } = reserve.generators[index];
              return [
                [name, schedule.generators[index].output],
                ['Up', up],
                ['Down', down],
              ];
            }),
          ),
        )
      )}
      {idle > 0 && (
        <p>Not listed by step: {formatCount(idle, 'generator')} with a band of zero throughout.</p>
      )}
    </>
  );
}

export function SheetPanel({ solved }: { solved: SolvedDispatch }): ReactNode {
  const {
    result,
    study: { bandShare = 1 },
  } = solved;
  const { ready, ranges } = figuresOf(solved);
  const csv = (): void =>
    download(`Day-ahead sheet ${stepName(result, 0).slice(0, 10)}`, 'csv', resultCsv(result));
  return (
    <Card>
      <Group gap="xs" mb="md">
        <Button variant="default" leftSection={<IconPrinter size={16} />} onClick={() => print()}>
          Print
        </Button>
        <Button variant="default" leftSection={<IconFileSpreadsheet size={16} />} onClick={csv}>
          Sheet as CSV
        </Button>
      </Group>
      <article data-sheet aria-label="Day-ahead sheet" className={classes.sheet}>
        <header>
          <h2>Day-ahead sheet</h2>
          <p>
            {formatSpan(result, 0, result.schedule.demand.length)}, {result.timeZone}, in steps of{' '}
            {formatStep(result.stepMinutes)}. {result.hull.exact && 'The bands are exact.'}
          </p>
        </header>
        {!result.hull.exact && <p className={classes.caution}>{INEXACT}</p>}
        {bandShare < 1 && <p className={classes.caution}>{narrowedWords(bandShare)}</p>}
        {result.warnings.map((warning, index) => (
          <p key={index}>{warning}</p>
        ))}
        <dl>
          {[...ready, ...ranges].map(({ label, value, unit }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                {value} {unit}
              </dd>
            </div>
          ))}
        </dl>
        <TimeCharts grid={result} charts={[stackChart(result)]} />
        <SheetTable
          title="To hold ready"
          columns={generatorColumns(result.unit)}
          rows={result.hull.generators.map((_, index) => generatorRow(solved, index))}
        />
        <StepTables solved={solved} />
      </article>
    </Card>
  );
}
