import { analysePerturbation } from '@gridhull/parametric';
import { perturbationKind } from './perturbation';

const resultOf = (problem) => ({ kind: 'perturbation', ...analysePerturbation(problem) });
const result = resultOf({ c: [1, 0], dc: [-1, 0], A: [[1, 1]], b: [2], db: [1] });

test('the table has transition points and intervals in turn', () => {
  const { columns, rows } = perturbationKind.table(result);
  expect(rows.map((row) => row.length)).toEqual(rows.map(() => columns.length));
  expect(rows.map((row) => [row[0], row[3], row[6]])).toEqual([
    ['transition', '{}', ''],
    ['interval', '{1}', 'linear'],
    ['transition', '{0, 1}', ''],
    ['interval', '{0}', 'concave'],
  ]);
});

test('the summary gives each piece as a formula', () => {
  const text = perturbationKind.summary(result).join('\n');
  expect(text).toContain('for λ from -2 to ∞, with 2 invariancy intervals and 2 transition points');
  expect(text).toMatch(/1 < λ < ∞ .* 2 - λ - λ² \(concave\)/);
});

test('the summary tells close transition points apart', () => {
  const close = resultOf({
    Q: [
      [1, 0],
      [0, 1],
    ],
    c: [1, 1 + 1e-8],
    dc: [-1, -1],
    A: [],
    b: [],
  });
  expect(perturbationKind.summary(close).join('\n')).toContain('1 < λ < 1.00000001');
});
