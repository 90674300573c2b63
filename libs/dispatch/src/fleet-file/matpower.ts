import { figure, type GeneratorInput, Refusal } from '@gridhull/contracts';
import { lineRefusal } from '@gridhull/series';
import { times } from './convert';
import { checked, type FleetReading, naming, readEach } from './lines';
import { codeLines, type MatrixRow, readMatrix } from './matpower-matrix';

type Costs = Pick<GeneratorInput, 'linearCost' | 'quadraticCost' | 'marginalCost' | 'fixedCost'>;

const [BUS, STATUS, PMAX, PMIN] = [0, 7, 8, 9];
/** RAMP_30, RAMP_10 and RAMP_AGC, each with the number of its spans in an hour. The longest span given counts. */
const RAMPS = [
  [18, 2],
  [17, 6],
  [16, 60],
];
const [PIECEWISE, POLYNOMIAL] = [1, 2];

export const isMatpower = (text: string): boolean =>
  /^[ \t]*(?:function\s[^\n]*=|(?:\w+\.)?(?:gen|gencost|bus)[ \t]*=[ \t]*\[)/m.test(text);

function polynomial(coefficients: number[], line: number): Costs {
  const [fixedCost = 0, linearCost = 0, quadraticCost = 0, ...higher] = coefficients.toReversed();
  if (higher.some(Boolean))
    throw lineRefusal(line, 'the cost is cubic or higher; give a quadratic or a piecewise linear one');
  if (quadraticCost < 0)
    throw lineRefusal(line, 'the cost is not convex; make its quadratic coefficient 0 or more');
  return { linearCost, ...(quadraticCost > 0 && { quadraticCost }), ...(fixedCost !== 0 && { fixedCost }) };
}

/** A piecewise linear cost is a staircase of marginal costs. Its first piece, drawn on to no output, gives the fixed cost. */
function piecewise(pairs: number[], line: number): Costs {
  if (pairs.length < 4) throw lineRefusal(line, 'a piecewise linear cost needs two points or more');
  const pieces: { from: number; to: number; cost: number }[] = [];
  let fixedCost = pairs[1];
  for (let at = 0; at + 3 < pairs.length; at += 2) {
    const [from, low, to, high] = pairs.slice(at, at + 4);
    if (to <= from) throw lineRefusal(line, 'the outputs of the cost must rise from one point to the next');
    const slope = Number(((high - low) / (to - from)).toPrecision(13));
    const before = pieces.at(-1)?.cost ?? slope;
    if (slope < before - 1e-9 * Math.abs(before))
      throw lineRefusal(
        line,
        `the cost is not convex: its slope falls from ${figure(before)} to ${figure(slope)} at ${from} MW; correct that point`,
      );
    if (to <= 0 && at + 4 < pairs.length) continue;
    if (pieces.length === 0) fixedCost = Number((low - slope * from).toFixed(9));
    pieces.push({ from: Math.max(from, 0), to: Math.max(to, 0), cost: Math.max(slope, before) });
  }
  const marginalCost = pieces.flatMap(({ from, to, cost }) => [
    { output: from, cost },
    { output: to, cost },
  ]);
  return {
    ...(pieces.length > 1 ? { marginalCost } : { linearCost: pieces[0].cost }),
    ...(fixedCost !== 0 && { fixedCost }),
  };
}

function costsOf({ line, values: [model, , , count, ...rest] }: MatrixRow): Costs {
  if (model !== PIECEWISE && model !== POLYNOMIAL)
    throw lineRefusal(line, `the cost model must be 1 (piecewise linear) or 2 (polynomial), not ${model}`);
  const needed = model === PIECEWISE ? 2 * count : count;
  const terms = rest.slice(0, needed);
  if (!Number.isInteger(count) || terms.length !== needed || !terms.every(Number.isFinite))
    throw lineRefusal(line, 'the cost lacks numbers that its fourth column announces; complete the row');
  return (model === PIECEWISE ? piecewise : polynomial)(terms, line);
}

/** The generators of a MATPOWER case, in MW, each named after its row and its bus. */
export function readMatpower(text: string): FleetReading {
  const lines = codeLines(text);
  const [units, costs] = ['gen', 'gencost'].map((name) => readMatrix(lines, name));
  if (!units || !costs)
    throw new Refusal({
      message: `the case has no mpc.${units ? 'gencost' : 'gen'}; a dispatch needs the generators and their costs`,
    });
  if (costs.length !== units.length && costs.length !== 2 * units.length)
    throw lineRefusal(
      costs.at(0)?.line ?? 1,
      `gencost has ${costs.length} rows for ${units.length} generators; give one for each`,
    );

  const [off, idle, consuming, starting]: string[][] = [[], [], [], []];
  const generators = readEach(units, ({ line, values }, index): GeneratorInput[] => {
    if (![STATUS, PMAX, PMIN].every((column) => column < values.length && !Number.isNaN(values[column])))
      throw lineRefusal(line, 'a generator needs ten columns, with numbers for status, Pmax and Pmin');
    const name = `G${index + 1} (bus ${values[BUS]})`;
    const [min, max] = [values[PMIN], values[PMAX]];
    if (values[STATUS] <= 0 || max <= 0) {
      (values[STATUS] <= 0 ? off : idle).push(name);
      return [];
    }
    if (min < 0) consuming.push(name);
    if (costs[index].values.slice(1, 3).some(Boolean)) starting.push(name);
    const ramp = RAMPS.map(([column, spans]) => times(values[column] ?? 0, spans)).find((rate) => rate > 0);
    const generator = {
      name,
      ...costsOf(costs[index]),
      ...(min > 0 && { min }),
      ...(max < Infinity && { max }),
      ...(ramp !== undefined && ramp < Infinity && { rampLimit: ramp }),
    };
    return [checked(generator, line)];
  }).flat();

  const warnings = [
    "The network is ignored: all generators feed one bus, with no line limits, losses or reactive power, and the case's own loads are not read.",
    ...(starting.length > 0
      ? [
          'Start-up and shut-down costs are left out: every generator in service runs at its least output or more.',
        ]
      : []),
    ...naming(off, 'Left out, as they are out of service'),
    ...naming(idle, 'Left out, as they give no active power'),
    ...naming(consuming, 'A negative least output is taken as 0'),
  ];
  return { generators, warnings };
}
