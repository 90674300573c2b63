import { formatNumber } from '../format';

const MOST_LISTED = 24;

/** `x₁` for index 0. */
export const subscripted = (symbol: string, index: number): string =>
  symbol + String(index + 1).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

export const listOf = (entries: string[]): string =>
  entries.length > MOST_LISTED
    ? `${entries.slice(0, MOST_LISTED).join(', ')} and ${entries.length - MOST_LISTED} more`
    : entries.join(', ');

/** Counted from 1, as the papers do. */
export const indexSet = (indices: number[]): string =>
  indices.length === 0 ? '∅' : `{${listOf(indices.map((index) => String(index + 1)))}}`;

/** A sum of coefficients times monomials, without the terms that round to nothing. */
export function sumOf(terms: [coefficient: number, monomial: string][]): string {
  const written = terms
    .map(([coefficient, monomial]) => ({
      coefficient,
      monomial,
      size: formatNumber(Math.abs(coefficient), 5),
    }))
    .filter(({ size }) => size !== '0')
    .map(({ coefficient, monomial, size }, index) => {
      const sign = index === 0 ? (coefficient < 0 ? '−' : '') : coefficient < 0 ? ' − ' : ' + ';
      if (monomial === '') return sign + size;
      if (monomial.startsWith('/')) return sign + size + monomial;
      return sign + (size === '1' ? monomial : `${size} ${monomial}`);
    });
  return written.join('') || '0';
}
