import type { CostTerm } from '@gridhull/contracts';

const DIGITS = 5;

export function texNumber(value: number): string {
  const rounded = Number(value.toPrecision(DIGITS));
  if (rounded >= 1e-4 && rounded < 1e7) return String(rounded);
  const [lead, exponent] = rounded.toExponential().split('e');
  return `${lead}\\times10^{${Number(exponent)}}`;
}

/** A cost formula in TeX, with `symbols[i]` for parameter i. */
export function costTex(terms: CostTerm[], symbols: string[]): string {
  const factors = (powers: number[], sign: number): string =>
    powers
      .map((power, axis) =>
        power * sign <= 0 ? '' : power * sign === 1 ? symbols[axis] : `${symbols[axis]}^{${power * sign}}`,
      )
      .join('');
  const written = terms
    .filter(({ coefficient }) => coefficient !== 0)
    .map(({ coefficient, powers }, index) => {
      const [above, below] = [texNumber(Math.abs(coefficient)) + factors(powers, 1), factors(powers, -1)];
      return (coefficient < 0 ? '-' : index > 0 ? '+' : '') + (below ? `\\dfrac{${above}}{${below}}` : above);
    });
  return written.join('') || '0';
}
