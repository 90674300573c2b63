import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom } from '@gridhull/series';
import { transformSync } from 'esbuild';
import { benchmark } from '../../test/nlp-problems';
import { cube } from '../../test/qp-checks';
import { dot } from '../dense';
import { solveParametricNlp } from '../nlp';
import { exportController, locator, solveParametricQp } from '.';

const problem = {
  Q: [
    [2, 1],
    [1, 3],
  ],
  c: [1, -1],
  ...cube(2, 0.5),
};
const results = {
  'two parameters': () =>
    solveParametricQp({
      ...problem,
      C: [
        [3, -4],
        [-5, 1],
      ],
      parameterSet: cube(2, 1),
    }),
  'σ and θ': () =>
    solveParametricQp({ ...problem, C: [[3], [-2]], parameterSet: cube(1, 1), sigma: { from: 0.1, to: 1 } }),
  'a nonlinear program': () => solveParametricNlp({ ...benchmark, maxError: 0.01 }),
};
const random = seededRandom(1);
const points = Array.from({ length: 200 }, () => [1.5 * random() - 0.25, 2.5 * random() - 1.25]);

function runC(source: string) {
  const folder = mkdtempSync(join(tmpdir(), 'controller-'));
  const main = `#include <stdio.h>
    int main(void) {
      double p[2], x[2];
      while (scanf("%lf %lf", p, p + 1) == 2) controller(p, x) < 0 ? puts("null") : printf("[%.17g,%.17g]\\n", x[0], x[1]);
    }\n`;
  try {
    writeFileSync(join(folder, 'main.c'), source + main);
    execFileSync('cc', ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror', 'main.c', '-o', 'main'], {
      cwd: folder,
    });
    const output = execFileSync(join(folder, 'main'), { input: points.flat().join(' '), encoding: 'utf8' });
    return output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function runTypeScript(source: string) {
  const { code } = transformSync(source, { loader: 'ts', format: 'iife', globalName: 'exported' });
  return points.map(new Function(`${code}; return exported.controller`)());
}

test.each(Object.keys(results))(
  'the locator and both controllers agree with a plain search: %s',
  async (name) => {
    const result = await results[name]();
    const expected = points.map((p) => {
      const region = result.regions.find(({ A, b }) => A.every((row, i) => dot(row, p) <= b[i]));
      return (
        region?.gain.map((row, i) =>
          expect.closeTo((dot(row, p) + region.offset[i]) / (result.hasSigma ? p[0] : 1), 10),
        ) ?? null
      );
    });
    expect(expected).toContain(null);
    expect(expected.filter(Boolean).length).toBeGreaterThan(30);
    const located = points.map(locator(result)).map((found) => found?.x);
    for (const answers of [
      located,
      runC(exportController(result, 'c')),
      runTypeScript(exportController(result, 'typescript')),
    ]) {
      expect(answers.map((x) => x ?? null)).toEqual(expected);
    }
  },
);

test('a controller says when it is approximate or incomplete', () => {
  const exact = results['two parameters']();
  expect(exportController(exact, 'c')).not.toMatch(/APPROXIMATE|INCOMPLETE/);
  expect(exportController({ ...exact, complete: false, measuredError: 0.1 }, 'c')).toMatch(
    /APPROXIMATE.*0\.1.*\n.*INCOMPLETE/,
  );
});

test('a locator takes a plain list, holds its edges, and refuses a point of the wrong length', () => {
  const locate = locator(results['two parameters']().regions);
  expect(locate([1, -1])?.x).toEqual([-0.5, 0.5]);
  expect(() => locate([1])).toThrow(/^p: has 1 entry, but needs 2/);
});
