import { COLORS, SERIES_COLORS } from './colors';
import { dashesOf, toldApart } from './patterns';

const lines = (...colors) => colors.map((color) => ({ shape: 'steps', label: color, color, values: [1] }));
const looks = (traces) => toldApart(traces).map(dashesOf);

test('red, green and brown in one chart each get a line of their own', () => {
  expect(new Set(looks(lines(COLORS.price, COLORS.battery, COLORS.curtailed))).size).toBe(3);
});

test('the blues and the purple of a fleet are told apart', () => {
  const [blue, sky, , purple] = looks(lines(...SERIES_COLORS));
  expect(new Set([blue, sky, purple]).size).toBe(3);
});

test('colours that nobody confuses stay plain', () => {
  expect(looks(lines(COLORS.price, COLORS.exportPrice))).toEqual([undefined, undefined]);
});
