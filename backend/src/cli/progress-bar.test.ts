import { progressBar } from './progress-bar';

function drawn(terminal) {
  const written = [];
  const bar = progressBar({ ...terminal, write: (text) => written.push(text) });
  bar.show(0.5);
  bar.clear();
  return written;
}

test('a terminal gets a bar that is wiped at the end, and a pipe gets nothing', () => {
  expect(drawn({ isTTY: true })).toEqual([
    expect.stringMatching(/\[#{15}-{15}\] 50%, about \d+ s left$/),
    '\r\x1b[K',
  ]);
  expect(drawn({ isTTY: false })).toEqual([]);
});
