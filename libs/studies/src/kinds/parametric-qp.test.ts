import { costCurve } from '@gridhull/home';
import { locator } from '@gridhull/parametric';
import { homeOf } from '../../../home/test/homes';
import { runStudy } from '..';
import { parametricQpKind } from './parametric-qp';

test('eq. (29) of Wei et al. as matrices gives the map of the home engine, on a made-up day', async () => {
  const hours = Array.from({ length: 24 }, (_, hour) => hour);
  const load = hours.map((hour) => 1.3 + 0.4 * Math.sin(hour) + 4.1 * Math.exp(-(((hour - 18.3) / 4) ** 2)));
  const pv = hours.map((hour) => Math.max(0, 1.7 * Math.sin((Math.PI * (hour - 6)) / 12)));
  const peak = hours.map((hour) => Number(hour >= 10 && hour <= 21));
  const offPeakPrice = peak.map((share) => 5 * (1 - share));
  const unit = hours.map((t) => hours.map((j) => Number(j === t)));
  const running = hours.map((t) => hours.map((j) => Number(j <= t)));
  const demand = (row) => row.reduce((sum, entry, j) => sum + entry * (load[j] - pv[j]), 0);
  const within = (rows, least, most) =>
    rows.flatMap((row) => [
      [row, most + demand(row)],
      [row.map((entry) => -entry), -least - demand(row)],
    ]);
  const rows = [...within(unit, -5, 5), ...within(running, 0, 24)];
  const result = await runStudy({
    kind: 'parametric-qp',
    Q: unit,
    c: offPeakPrice,
    C: peak.map((share) => [share]),
    A: rows.map(([row]) => row),
    b: rows.map(([, bound]) => bound),
    sigma: { from: 0.1, to: 4 },
    parameterSet: { A: [[1], [-1]], b: [12, -8] },
  });

  const battery = { capacity: 30, minEnergy: 6, initialEnergy: 6, maxCharge: 5, maxDischarge: 5 };
  const map = costCurve(
    homeOf({ load, pv, importPrice: 5, exportPrice: 'import', curtailment: false, battery }),
    [
      { parameter: 'levelSlope', from: 0.1, to: 4 },
      {
        parameter: 'price',
        from: 8,
        to: 12,
        share: Float64Array.from(peak),
        otherPrice: Float64Array.from(offPeakPrice),
      },
    ],
  );
  expect(map.regions.length).toBeGreaterThan(3);
  expect(result.regions.length).toBe(map.regions.length);
  const locate = locator(result);
  for (const { vertices, cost } of map.regions) {
    const middle = [0, 1].map(
      (axis) => vertices.reduce((sum, vertex) => sum + vertex[axis], 0) / vertices.length,
    );
    const { A, b, value } = locate(middle).region;
    expect(A.length).toBe(vertices.length);
    for (const [k, price] of vertices) {
      const at = ([first, second]) => first * k + second * price;
      expect(A.filter((row, i) => Math.abs(at(row) - b[i]) < 1e-8).length).toBe(2);
      const expected = cost.reduce(
        (sum, { coefficient, powers }) => sum + coefficient * k ** powers[0] * price ** powers[1],
        0,
      );
      expect((at(value.quadratic.map(at)) / 2 + at(value.linear) + value.constant) / k).toBeCloseTo(
        expected,
        7,
      );
    }
  }
});

test('the table and the summary name σ and count from 1', async () => {
  const result = await runStudy({
    kind: 'parametric-qp',
    Q: [[1]],
    c: [-2],
    A: [[1]],
    b: [1],
    sigma: { from: 1, to: 4 },
    parameterSet: { A: [], b: [] },
  });
  const { columns, rows } = parametricQpKind.table(result);
  expect(columns).toEqual(['region', 'active rows', 'expression', 'constant', 'factor of σ']);
  expect(
    rows
      .filter((row) => row[2] === 'σ·x1')
      .map((row) => row.slice(1))
      .sort(),
  ).toEqual([
    ['', 'σ·x1', 2, 0],
    ['1', 'σ·x1', 0, 1],
  ]);
  expect(parametricQpKind.summary(result)).toEqual([
    'Exact solution',
    'Regions: 2',
    'Variables: 1',
    'Parameters: σ',
    'Rows active in some region: 1',
  ]);
});
