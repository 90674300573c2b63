import { costTex } from './formula-text';

test('negative powers go below the line', () => {
  const terms = [
    { coefficient: 12.3456789, powers: [0, 0] },
    { coefficient: -61.87, powers: [-1, 2] },
    { coefficient: 2e-7, powers: [1, 0] },
  ];
  expect(costTex(terms, ['k', 'p'])).toBe('12.346-\\dfrac{61.87p^{2}}{k}+2\\times10^{-7}k');
});

test('no terms are a cost of zero', () => expect(costTex([], ['k'])).toBe('0'));
