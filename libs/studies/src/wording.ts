import { figure } from '@gridhull/contracts';
import { counted, gridFrom, stepNamer, type Timing } from '@gridhull/series';

// Made on first use and kept: making a format costs far more than using it.
let twoDecimals: Intl.NumberFormat | undefined;
let fourDigits: Intl.NumberFormat | undefined;

/** Two decimals and at least four significant digits; what is smaller than a billionth is rounding noise. */
export function amount(value: number, unit = ''): string {
  const size = Math.abs(value);
  const style =
    size >= 10
      ? (twoDecimals ??= new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 }))
      : (fourDigits ??= new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 }));
  return `${style.format(size < 1e-9 ? 0 : value)} ${unit}`.trim();
}

export const range = (from: number, to: number): string => `${figure(from)} to ${figure(to)}`;

export function heading(title: string, timing: Timing, steps: number): string {
  const name = stepNamer(gridFrom(timing, steps));
  return `${title}, ${name(0)} to ${name(steps)} (${timing.timeZone}), ${counted(steps, 'step')} of ${timing.stepMinutes} minutes`;
}

/** Rows of text in columns that line up. */
export function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('   ')}`.trimEnd(),
  );
}
