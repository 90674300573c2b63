import type { DispatchTableResult } from '@gridhull/contracts';
import { type CurvedUnit, dispatchTable } from '@gridhull/dispatch';
import { parseExpression } from '@gridhull/parametric';
import { ANY_CURRENCY, type Table, within } from '@gridhull/series';
import { aligned, amount } from '../wording';
import type { Kind } from './kind';

function table({ generators, rows, unit, currency = ANY_CURRENCY }: DispatchTableResult): Table {
  return {
    columns: [
      ...['demand', ...generators].map((name) => `${name} (${unit})`),
      `marginal cost (${currency}/${unit}h)`,
      `cost (${currency}/h)`,
    ],
    rows: rows.map(({ demand, outputs, marginalCost, cost }) => [demand, ...outputs, marginalCost, cost]),
  };
}

function summary(result: DispatchTableResult): string[] {
  const { columns, rows } = table(result);
  return [
    'Dispatch table: between two rows, follow the straight line',
    '',
    ...aligned([columns, ...rows.map((row) => row.map((cell) => amount(Number(cell))))]),
  ];
}

export const dispatchTableKind: Kind<'dispatch-table'> = {
  async resolve({ generators, unit, currency, maxError, demand }) {
    const units = generators.map(({ fuelCost, min, max }, i): CurvedUnit => {
      const curve = within(`generators.${i}.fuelCost`, () => parseExpression(fuelCost, ['v']));
      return {
        min,
        max,
        cost: (v) => curve.value([v]),
        slope: (v) => curve.gradient([v])[0],
        curvature: (v) => curve.hessian([v])[0][0],
      };
    });
    return () => {
      const { rows, error } = dispatchTable(units, maxError, demand);
      return {
        kind: 'dispatch-table',
        unit,
        ...(currency && { currency }),
        generators: generators.map(({ name }) => name),
        error,
        rows,
        warnings: [`The table is approximate: each output is within ${amount(error, unit)} of the optimum.`],
      };
    };
  },
  table,
  summary,
};
