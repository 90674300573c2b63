import { forRandom } from '../test/random';
import { Bends, TIE, VALUE } from './bends';
import { HIGH, LOW } from './interval-heap';

test('both ends of the bends match a sorted list through any mix of adding and taking', () =>
  forRandom(20, ({ whole, chance, pick }) => {
    const bends = new Bends(true);
    const sorted = [];
    const taken = { heap: [], list: [] };
    for (let turn = 0; turn < 1200; turn++) {
      if (sorted.length === 0 || chance(turn < 700 ? 0.75 : 0.2)) {
        const key = [whole(0, 12), whole(-3, 3)];
        bends.add(key[0], key[1], 0, 0, 0);
        sorted.push(key);
        sorted.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      } else {
        const end = pick(LOW, HIGH);
        const id = bends.peek(end);
        taken.heap.push([bends.fields[id + VALUE], bends.fields[id + TIE]]);
        taken.list.push(end === LOW ? sorted.shift() : sorted.pop());
        bends.take(end, id);
      }
    }
    expect(taken.heap).toEqual(taken.list);
  }));
