import { expectClose, forRandom } from '../../sweep/test/random';
import { dispatchTable } from './table';

/** A cost of a·v + b·v^power. */
const curved = (a, b, power, min, max) => ({
  cost: (v) => a * v + b * v ** power,
  slope: (v) => a + b * power * v ** (power - 1),
  curvature: (v) => b * power * (power - 1) * v ** (power - 2),
  outputAt: (price) =>
    Math.max(min, Math.min(max, (Math.max(0, price - a) / (b * power)) ** (1 / (power - 1)))),
  min,
  max,
});

test('every output is within the stated error of the closed-form optimum, at any demand', () =>
  forRandom(25, ({ between, whole }) => {
    const units = Array.from({ length: whole(1, 5) }, () =>
      curved(between(1, 9), between(0.01, 0.1), between(1.5, 3.5), between(0.5, 3), between(5, 30)),
    );
    const { rows, error } = dispatchTable(units, 0.05);
    expect(error).toBeLessThanOrEqual(0.05);
    for (let probe = 0; probe < 100; probe++) {
      const price = between(0, 8) ** 2;
      const outputs = units.map((unit) => unit.outputAt(price));
      const demand = outputs.reduce((sum, output) => sum + output);
      const next = Math.max(
        1,
        rows.findIndex((row) => row.demand >= demand - 1e-9),
      );
      const [from, to] = [rows[next - 1], rows[next]];
      const part = (demand - from.demand) / (to.demand - from.demand);
      expectClose(
        from.outputs.map((output, i) => output + part * (to.outputs[i] - output)),
        outputs,
        error,
      );
    }
  }));

test('constant marginal costs give the merit order', () => {
  const { rows } = dispatchTable([curved(2, 0, 2, 0, 5), curved(1, 0, 2, 0, 3)], 0.001, { from: 1, to: 7 });
  expect(rows.map(({ outputs }) => outputs)).toEqual([
    [0, 1],
    [0, 3],
    [4, 3],
  ]);
});

test('a curve that is not convex is refused by name', () => {
  expect(() => dispatchTable([curved(5, 1, 0.5, 1, 9)], 0.1)).toThrow(
    /^generators.0.fuelCost: is not convex at v = 1/,
  );
});
