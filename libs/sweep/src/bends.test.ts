import { forRandom } from '../test/random';
import { Bends, HIGH, LOW, TIE, VALUE } from './bends';

test('both ends of the heap match a sorted list through any mix of adding and taking', () =>
  forRandom(60, ({ whole, chance, pick }) => {
    const bends = new Bends(false);
    const sorted = [];
    const taken = { heap: [], list: [] };
    for (let turn = 0; turn < 400; turn++) {
      if (sorted.length === 0 || chance(turn < 250 ? 0.65 : 0.2)) {
        const key = [whole(0, 12), whole(-3, 3)];
        bends.add(key[0], key[1], 0, 0, 0);
        sorted.push(key);
        sorted.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      } else {
        const end = pick(LOW, HIGH);
        const id = bends.peek(end);
        taken.heap.push([bends.fields[id + VALUE], bends.fields[id + TIE]]);
        taken.list.push(end === LOW ? sorted.shift() : sorted.pop());
        bends.take(end);
      }
    }
    expect(taken.heap).toEqual(taken.list);
  }));
