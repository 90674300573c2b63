import { type GeneratorInput, type PowerUnit, Refusal } from '@gridhull/contracts';
import { type Cell, tableCsv } from '@gridhull/series';

function limitCell(generator: GeneratorInput, field: 'min' | 'max'): Cell | undefined {
  const limit = generator[field];
  if (typeof limit !== 'object') return limit;
  if (Array.isArray(limit)) return `${limit.join('|')}|`;
  throw new Refusal({
    message: `${field} of ${generator.name} comes from a file or a forecast, which a CSV cannot hold; give numbers`,
  });
}

/** A fleet as CSV that `readFleet` reads back. */
export function fleetCsv(generators: GeneratorInput[], unit: PowerUnit): string {
  const columns: Record<string, (generator: GeneratorInput) => Cell | undefined> = {
    Name: ({ name }) => name,
    [`Min (${unit})`]: (generator) => limitCell(generator, 'min'),
    [`Max (${unit})`]: (generator) => limitCell(generator, 'max'),
    [`Linear cost (currency/${unit}h)`]: ({ linearCost }) => linearCost,
    [`Quadratic cost (currency/${unit}^2h)`]: ({ quadraticCost }) => quadraticCost,
    'Fixed cost (currency/h)': ({ fixedCost }) => fixedCost,
    [`Ramp limit (${unit}/h)`]: ({ rampLimit }) => rampLimit,
    [`Marginal cost points (${unit}:currency/${unit}h)`]: ({ marginalCost }) =>
      marginalCost?.map(({ output, cost }) => `${output}:${cost}`).join('|'),
    [`Outages (${unit})`]: ({ outages }) =>
      outages?.map(({ from, to, max }) => `${from}/${to}${max === undefined ? '' : `=${max}`}`).join('|'),
  };
  return tableCsv({
    columns: Object.keys(columns),
    rows: generators.map((generator) => Object.values(columns).map((cell) => cell(generator) ?? null)),
  });
}
