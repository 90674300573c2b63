import { binEdges, binned } from './bins';

test('no bin holds both a gain and a loss, and every value is counted once', () => {
  const values = [-3, -0.01, 0.01, 1, 7];
  const bins = binned(values, binEdges([values], 5));
  expect(bins.map(({ from, homes }) => [from, homes])).toEqual([
    [-4, 1],
    [-2, 1],
    [0, 2],
    [2, 0],
    [4, 0],
    [6, 1],
  ]);
});

test('the highest edge and equal values have a bin', () => {
  expect(binned([0, 10], binEdges([[0, 10]], 2)).map(({ homes }) => homes)).toEqual([1, 1]);
  expect(binned([4, 4], binEdges([[4, 4]], 25))).toMatchObject([{ from: 4, homes: 2 }]);
});
