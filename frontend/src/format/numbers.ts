const formats = new Map<string, Intl.NumberFormat>();

function format(
  value: number,
  least: number,
  most: number,
  notation: 'standard' | 'compact' = 'standard',
): string {
  const key = `${least} ${most} ${notation}`;
  const known =
    formats.get(key) ??
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: least,
      maximumFractionDigits: most,
      notation,
      signDisplay: 'negative',
    });
  formats.set(key, known);
  return known.format(value).replace('-', '−');
}

/** The decimals that show `size` to so many significant digits. Rounding noise shows as 0. */
export const decimalsFor = (size: number, digits = 4): number =>
  Math.abs(size) < 1e-9 ? 0 : Math.min(12, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(size)))));

export const formatNumber = (value: number, digits = 4): string =>
  format(value, 0, decimalsFor(value, digits));

export const formatUpTo = (value: number, decimals: number): string => format(value, 0, decimals);

export const formatFixed = (value: number, decimals: number): string => format(value, decimals, decimals);

export const formatQuantity = (value: number, unit: string, digits = 4): string =>
  `${formatNumber(value, digits)} ${unit}`.trim();

/** Text from the engines, with the minus sign that the dashboard's own numbers have. */
export const withMinusSigns = (text: string): string => text.replace(/(?<=^|\s)-(?=\d)/g, '−');

export const formatRange = (
  from: number,
  to: number,
  show: (value: number) => string = formatNumber,
): string => (show(from) === show(to) ? show(from) : `${show(from)} to ${show(to)}`);

/** Short enough for an axis. */
export const formatTick = (value: number): string =>
  Math.abs(value) >= 1e5 ? format(value, 0, 2, 'compact') : formatNumber(value, 5);

export function formatMoney(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e6) return format(value, 0, 2, 'compact');
  return formatFixed(value, size >= 1e4 ? 0 : 2);
}

export const formatAmount = (value: number, currency = ''): string =>
  `${formatMoney(value)} ${currency}`.trim();

/** A heading with its unit, where there is one. */
export const withUnit = (title: string, unit?: string): string => (unit ? `${title} (${unit})` : title);

export const formatCount = (count: number, noun: string): string =>
  `${formatFixed(count, 0)} ${noun}${count === 1 ? '' : 's'}`;

/** A price's unit, such as `EUR/kWh`, also where the currency has no name. */
export const per = (currency: string | undefined, unit: string): string =>
  currency ? `${currency}/${unit}` : `per ${unit}`;

/** The least of 1, 2 or 5 times a power of ten that is at least `value`. */
export function roundUp(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  return [1, 2, 5, 10].map((lead) => Number(`${lead}e${exponent}`)).find((round) => round >= value) ?? value;
}

export const significant = (value: number, digits: number): number => Number(value.toPrecision(digits));

export const largest = (values: ArrayLike<number | null>): number =>
  Array.from(values).reduce<number>((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
