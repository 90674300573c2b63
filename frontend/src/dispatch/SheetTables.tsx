import type { ReactNode } from 'react';
import { decimalsFor, formatCount, formatFixed, largest, per } from '../format';
import { decimalsIn, isNoise, shortStepName, type SolvedDispatch } from './readiness';
import classes from './sheet.module.css';

const GENERATORS_A_TABLE = 4;
/** About sixty printed pages. */
const MOST_ROWS = 3000;
/** A table of no more rows is kept on one page. */
const SHORT = 30;

export function SheetTable({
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

type Column = [title: string, values: number[], decimals?: number];

export function StepTables({ solved: { study, result } }: { solved: SolvedDispatch }): ReactNode {
  const { unit, currency, schedule, reserve, hull } = result;
  const steps = schedule.demand.length;
  if (steps > MOST_ROWS) return <p>The window has too many steps to print. The CSV has them all.</p>;
  const times = schedule.demand.map((_, step) => shortStepName(result, step));
  const table = (title: string, columns: Column[]): ReactNode => {
    const decimals = columns.map(([, values, own]) => own ?? decimalsIn(result, largest(values), 3));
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
  const running = [...hull.generators.keys()].filter(
    (index) => !isNoise(result, largest(hull.generators[index].upper)),
  );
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
        [
          `Price (${per(currency, `${unit}h`)})`,
          schedule.marginalPrice,
          decimalsFor(largest(schedule.marginalPrice)),
        ],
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
