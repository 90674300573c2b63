import { forRandom } from '../test/random';
import { orderOf } from './order';

test('orders as a stable sort by value and tie does', () =>
  forRandom(200, ({ series, whole, pick, between }) => {
    const count = whole(0, 70);
    const [values, ties] = [0, 1].map(() => series(count, () => pick(between(-2, 2, 1), 0, -0, Infinity)));
    const expected = [...values.keys()].sort((a, b) => values[a] - values[b] || ties[a] - ties[b] || 0);
    expect([...orderOf(values, ties)]).toEqual(expected);
  }));
