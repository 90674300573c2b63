import { parseExpression } from './index';

const parse = (text) => parseExpression(text, ['x', 'y']);

test.each([
  ['-x^2', -9],
  ['2^y^3', 256],
  ['x^-y', 1 / 9],
  ['x - y - 1', 0],
  ['12/x/y', 2],
  ['1.5e1 + .5*y**2 − (x)', 14],
  ['log(e) + cos(pi)', 0],
])('%s at (3, 2) is %d', (text, value) => expect(parse(text).value([3, 2])).toBeCloseTo(value, 12));

test.each([
  'x^y + x*y/(1 + x^2)',
  'log(exp(x) + exp(2*y)) - sqrt(x*y)',
  'sin(x)*cos(y) + tanh(x*y) + atan(x - y) + sinh(x)/cosh(y) + log2(x)*log10(y)',
])('the derivatives of %s agree with differences', (text) => {
  const { value, gradient, hessian } = parse(text);
  const at = [0.7, 1.3];
  for (const i of [0, 1]) {
    const [up, down] = [1e-5, -1e-5].map((h) => at.with(i, at[i] + h));
    expect(gradient(at)[i]).toBeCloseTo((value(up) - value(down)) / 2e-5, 7);
    for (const j of [0, 1])
      expect(hessian(at)[i][j]).toBeCloseTo((gradient(up)[j] - gradient(down)[j]) / 2e-5, 7);
  }
});

test('whole powers have derivatives at zero', () => {
  expect(parse('x^1 + y^2 + x^0').hessian([0, 0]).flat()).toEqual([0, 0, 0, 2]);
});

test('affine arguments of logarithms and roots bound the domain', () => {
  expect(parse('log(2 - x/2) + y^1.5 + sqrt(1 + x^2)').domain).toEqual({
    A: [
      [0.5, 0],
      [0, -1],
    ],
    b: [2, 0],
  });
});

test.each([
  ['2x', /character 2, expected an operator/],
  ['x + ', /character 5, .* the end/],
  ['(x + y', /character 7, .*"\)"/],
  ['x + constructor(1)', /character 5, "constructor" is unknown/],
  ['x/0', /character 3, .* not a finite number/],
  ['('.repeat(5000), /nested more than 100/],
])('bad text %# is refused by position', (text, message) => expect(() => parse(text)).toThrow(message));
