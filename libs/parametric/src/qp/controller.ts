import { type Matrix, Refusal } from '@gridhull/contracts';
import { type Laws, paddedHalfspaces, unwrapped } from './locator';

interface Parts {
  notes: string;
  parameters: number;
  variables: number;
  regions: number;
  starts: string;
  halfspaces: string;
  laws: string;
  divisor: string;
}

const typescript = ({
  notes,
  parameters,
  variables,
  regions,
  starts,
  halfspaces,
  laws,
  divisor,
}: Parts): string => `/*
${notes}
 */
const PARAMETERS = ${parameters};
const VARIABLES = ${variables};
const REGIONS = ${regions};

/** Region r has the halfspaces from STARTS[r] up to STARTS[r + 1]. */
const STARTS: number[] = [${starts}];
/** Each row is a normal, and then its bound. */
const HALFSPACES: number[] = [
${halfspaces}
];
/** A row for each region and variable: its gains, and then its offset. */
const LAWS: number[] = [
${laws}
];

function product(table: number[], row: number, p: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < PARAMETERS; k++) sum += table[row * (PARAMETERS + 1) + k] * p[k];
  return sum;
}

const last = (table: number[], row: number): number => table[row * (PARAMETERS + 1) + PARAMETERS];

/** The solution at p, or undefined where no region holds p. */
export function controller(p: ArrayLike<number>): number[] | undefined {
  if (p.length !== PARAMETERS) throw new RangeError('p must have length ' + PARAMETERS);
  for (let region = 0; region < REGIONS; region++) {
    let row = STARTS[region];
    while (row < STARTS[region + 1] && product(HALFSPACES, row, p) <= last(HALFSPACES, row)) row++;
    if (row < STARTS[region + 1]) continue;
    const x: number[] = [];
    for (row = region * VARIABLES; x.length < VARIABLES; row++) x.push((product(LAWS, row, p) + last(LAWS, row))${divisor});
    return x;
  }
  return undefined;
}
`;

const c = ({ notes, parameters, variables, regions, starts, halfspaces, laws, divisor }: Parts): string => `/*
${notes}
 */
#define CONTROLLER_PARAMETERS ${parameters}
#define CONTROLLER_VARIABLES ${variables}
#define CONTROLLER_REGIONS ${regions}

/* Region r has the halfspaces from starts[r] up to starts[r + 1]. */
static const long starts[] = {${starts}};
/* Each row is a normal, and then its bound. */
static const double halfspaces[] = {
${halfspaces || '  0'}
};
/* A row for each region and variable: its gains, and then its offset. */
static const double laws[] = {
${laws}
};

static double product(const double *row, const double *p) {
  double sum = 0;
  for (int k = 0; k < CONTROLLER_PARAMETERS; k++) sum += row[k] * p[k];
  return sum;
}

/* Writes the solution at p to x and returns its region, from 0. Returns -1 and leaves x alone where no region holds p. */
long controller(const double *p, double *x) {
  const long width = CONTROLLER_PARAMETERS + 1;
  for (long region = 0; region < CONTROLLER_REGIONS; region++) {
    const double *row = halfspaces + starts[region] * width;
    const double *end = halfspaces + starts[region + 1] * width;
    while (row < end && product(row, p) <= row[width - 1]) row += width;
    if (row < end) continue;
    row = laws + region * CONTROLLER_VARIABLES * width;
    for (int i = 0; i < CONTROLLER_VARIABLES; i++, row += width) x[i] = (product(row, p) + row[width - 1])${divisor};
    return region;
  }
  return -1;
}
`;

/** C reads a long run of digits as an integer, which may overflow. */
const literal = (value: number): string => (Math.abs(value) < 1e9 ? String(value) : value.toExponential());
const table = (rows: Matrix): string => rows.map((row) => `  ${row.map(literal).join(', ')},`).join('\n');

/** The source of a stand-alone function `controller` that looks a solution up. The C is C99, with no headers and no allocation. */
export function exportController(laws: Laws, language: 'typescript' | 'c'): string {
  const { regions, hasSigma, complete } = unwrapped(laws);
  if (language !== 'typescript' && language !== 'c')
    throw new Refusal({ field: 'language', message: 'must be "typescript" or "c"' });
  if (regions.length === 0)
    throw new Refusal({ field: 'regions', message: 'is empty, so there is no law to export' });
  const starts = [0];
  for (const { A } of regions) starts.push(starts[starts.length - 1] + A.length);
  const notes = [
    `An explicit solution x(p), written by Gridhull. ${hasSigma ? 'p is sigma, and then theta.' : 'p is theta.'}`,
    ...('measuredError' in laws
      ? [`APPROXIMATE: the greatest distance found from the true optimiser is ${Number(laws.measuredError)}.`]
      : []),
    ...(complete === false
      ? ['INCOMPLETE: the search was cut short, so some parameters that have an optimum lie in no region.']
      : []),
  ];
  return (language === 'c' ? c : typescript)({
    notes: notes.map((note) => ` * ${note}`).join('\n'),
    parameters: regions[0].gain[0].length,
    variables: regions[0].gain.length,
    regions: regions.length,
    starts: starts.join(', '),
    halfspaces: table(regions.flatMap(paddedHalfspaces)),
    laws: table(regions.flatMap(({ gain, offset }) => gain.map((row, i) => [...row, offset[i]]))),
    divisor: hasSigma ? ' / p[0]' : '',
  });
}
