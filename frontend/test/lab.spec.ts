import { expect, test } from './fixture';
import { choose, downloaded, field, figure, figureValue } from './walks';

const laws = (page) => page.getByRole('table', { name: 'Laws at the point' });
const paste = (page, problem) => field(page, 'Problem as JSON').fill(JSON.stringify(problem));

/** Minimise x²/2 − θx with x ≤ 1, over every θ from −2 up. */
const capped = {
  kind: 'parametric-qp',
  Q: [[1]],
  c: [0],
  C: [[-1]],
  A: [[1]],
  b: [1],
  parameterSet: { A: [[-1]], b: [2] },
};

test('a pasted problem gives its laws, and is linked to, saved and exported', async ({ page }) => {
  await page.goto('/parametric-lab');
  await page.getByRole('img', { name: 'Regions over θ₁ and θ₂' }).click({ position: { x: 80, y: 320 } });
  await expect(page.getByRole('status').filter({ hasText: 'active set' })).toContainText('{1, 3}');

  await field(page, 'Problem as JSON').fill('{\n"kind": "parametric-qp"\n"Q": []}');
  await expect(field(page, 'Problem as JSON')).toHaveAccessibleDescription(
    /at line 3, column 1: a comma is missing/,
  );
  await paste(page, { ...capped, b: [1, 2] });
  await expect(page.getByText(/^Field b:/)).toBeVisible();

  await paste(page, capped);
  await expect(page.getByText(/unbounded, and is clipped/)).toBeVisible();
  await field(page, 'θ₁').fill('3');
  await expect(laws(page).getByRole('row')).toHaveText([
    /Law/,
    'Value−2.50.5 − θ₁',
    'x₁11',
    'Multiplier of row 12−1 + θ₁',
  ]);
  await field(page, 'θ₁').fill('-3');
  await expect(page.getByText('No region holds this point')).toBeVisible();
  expect(await downloaded(page, 'Controller in C')).toContain('double');
  expect(await downloaded(page, 'Controller in TypeScript')).toContain('export function');

  await page.getByRole('button', { name: 'Link' }).click();
  const link = await field(page, 'Link').inputValue();
  await page.keyboard.press('Escape');
  await paste(page, { ...capped, maxRegions: 1 });
  await expect(figure(page, 'Solution')).toContainText('Incomplete');
  await page.goto(link);
  await expect(figure(page, 'Solution')).toContainText('Exact');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('button', { name: 'Save study' }).click();
  await page.getByRole('button', { name: 'Edit a copy' }).click();
  expect(JSON.parse(await field(page, 'Problem as JSON').inputValue())).toMatchObject(capped);
});

test('the examples show a slice, a partition, an approximation and a hull', async ({ page }) => {
  await page.goto('/parametric-lab');
  await choose(page, 'Example', 'An mpQP in three parameters, made up');
  await page.getByRole('slider', { name: 'Slice at θ₃' }).press('Home');
  await field(page, 'θ₁').fill('9');
  await expect(laws(page).getByRole('row', { name: /^x₂/ })).toHaveText('x₂1θ₃');
  await choose(page, 'Up', 'θ₃');
  await expect(page.getByRole('img', { name: 'Regions over θ₁ and θ₃' })).toBeVisible();

  await choose(page, 'Example', 'Hadigheh et al., Table 1');
  await expect(page.getByRole('table', { name: 'Partitions' })).toContainText('1.73913');
  await field(page, 'λ').fill('-100');
  await expect(figure(page, 'At the point')).toContainText('no optimum');

  await choose(page, 'Example', 'Narciso and Pistikopoulos, eq. (1)');
  await expect(figure(page, 'Solution')).toContainText('Approximate');
  expect(await figureValue(page, 'Regions')).toBe(8);

  await choose(page, 'Example', 'An interval QP with a ramp, made up');
  await expect(figure(page, 'Hull')).toContainText('Exact');
  await expect(page.getByRole('table', { name: 'Trends' })).toContainText('rising');
});

test('a dispatch table meets a demand, and names a curve that is not convex', async ({ page }) => {
  await page.goto('/dispatch-table');
  const rows = await figureValue(page, 'Rows');
  await field(page, 'Allowed error (MW)').fill('0.01');
  expect(await figureValue(page, 'Rows')).toBeGreaterThan(rows);
  expect(await figureValue(page, 'Error at most')).toBeLessThanOrEqual(0.01);
  await field(page, 'Demand (MW)').fill('700');
  const outputs = await figure(page, 'Dispatch at a demand').locator('b').allInnerTexts();
  expect(outputs.reduce((total, text) => total + parseFloat(text), 0)).toBeCloseTo(700, 2);

  const curve = field(figure(page, 'Generator 2'), 'Fuel curve (EUR/h)');
  await curve.fill('50*v - v^2');
  await expect(curve).toHaveAccessibleDescription(/convex/);
});
