import katex from 'katex';
import { FIRST_PROBLEM } from '@gridhull/data';
import { frameOf, pointIn, slice } from './geometry';
import { lawText, valueText } from './laws';
import { problemLines } from './problem-tex';
import { problemText, readProblem } from './problem-text';

const simplex = {
  A: [
    [-1, 0, 0],
    [0, -1, 0],
    [0, 0, -1],
    [1, 1, 1],
  ],
  b: [-1, -1, -1, 6],
};

test('a slice of a simplex is its triangle, also along a facet', () => {
  const middle = pointIn(simplex, [0, 0, 0]);
  expect(Math.min(...middle, 7 - middle[0] - middle[1] - middle[2])).toBeGreaterThan(1.2);
  const frame = frameOf(simplex, [0, 0, 1], [0, 1], middle, 5);
  expect(frame).toEqual([0, 1].map(() => ({ from: 1, to: 4, clipped: false })));
  expect(slice(simplex, [0, 0, 1], [0, 1], frame)).toEqual([
    [1, 1],
    [4, 1],
    [1, 4],
  ]);
  expect(frameOf(simplex, [0, 0, 5], [0, 1], middle, 5)).toBeUndefined();
});

test('only the endless side of a set is clipped', () => {
  const strip = {
    A: [
      [-1, 0],
      [0, 1],
      [0, -1],
    ],
    b: [2, 1, 1],
  };
  expect(frameOf(strip, [0, 0], [0, 1], [0, 0], 4)).toEqual([
    { from: -2, to: 4, clipped: true },
    { from: -1, to: 1, clipped: false },
  ]);
});

test('laws are written with σ divided out', () => {
  expect(lawText({ gain: [[2, -1]], offset: [3] }, 0, ['σ', 'θ'], true)).toBe('3/σ + 2 − θ/σ');
  const value = {
    quadratic: [
      [4, 1],
      [1, -6],
    ],
    linear: [5, 0],
    constant: 1e-14,
  };
  expect(valueText(value, ['σ', 'θ'], true)).toBe('5 + 2 σ + θ − 3 θ²/σ');
  expect(valueText(value, ['a', 'b'], false)).toBe('5 a + 2 a² + ab − 3 b²');
});

test('a problem reads back, and a fault names its line or field', () => {
  expect(readProblem(problemText(FIRST_PROBLEM)).study).toEqual(FIRST_PROBLEM);
  expect(readProblem('{\n"kind": "perturbation"\n"c": []}').faults[0].line).toBe(3);
  expect(readProblem(JSON.stringify({ ...FIRST_PROBLEM, c: [0, 'a'] })).faults[0].field).toBe('c.1');
  expect(readProblem('['.repeat(100_000)).faults[0].message).toMatch(/more than 32 deep/);
});

test.each(['x1^2^2 + 1e-3*x2**(3/2)', 'exp(-x1)^ 2.5 − x12^-1', '2^x1 · sqrt(x1^2^x2)'])(
  '%s can be typeset',
  (objective) => {
    const [[, tex]] = problemLines({ ...FIRST_PROBLEM, kind: 'parametric-nlp', objective, F: [] });
    expect(katex.renderToString(tex, { strict: true })).toContain('<msub');
  },
);
