import { parseUnit } from '../units';
import { looksNumeric } from './numbers';
import type { Row } from './rows';
import { isStamp } from './stamp';
import { saysTime } from './words';

export interface Heading {
  cells: string[];
  /** One or two rows, or none. */
  header: Row[];
  titles: Row[];
}

const isUnitCell = (cell: string): boolean =>
  /^([([].*[)\]]|%|°.|-|[VA]|Hz|W\/m.|[€£$])$/.test(cell) || parseUnit(cell) !== undefined;

/** Two rows are one header where the lower holds units, or leaves out or repeats names that the upper tells apart. */
function joinRows(upper: Row, lower: Row, timeAt: number): string[] | undefined {
  if (upper.line + 1 !== lower.line || upper.cells.length < 2) return undefined;
  if (upper.cells.some((cell) => isStamp(cell) || looksNumeric(cell))) return undefined;
  const filled = lower.cells.filter((cell, column) => cell && column !== timeAt);
  const namesTimeAbove = saysTime(upper.cells[timeAt] ?? '') && !saysTime(lower.cells[timeAt] ?? '');
  const hasUnits = filled.every(isUnitCell) && (!saysTime(lower.cells[timeAt] ?? '') || !upper.cells[timeAt]);
  const repeats = new Set(filled).size < filled.length;
  const unitsAbove = upper.cells.every((cell, column) => !cell || (column !== timeAt && isUnitCell(cell)));
  if (!namesTimeAbove && !hasUnits && !repeats && !unitsAbove) return undefined;
  let group = '';
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const [above = '', below = ''] = [upper.cells[column], lower.cells[column]];
    // A merged cell is saved in its first column only.
    group = above || (repeats && below && column - 1 !== timeAt ? group : '');
    const [name, detail] = isUnitCell(group) ? [below, group] : [group, below];
    return `${name} ${name && parseUnit(detail) ? `(${detail})` : detail}`.trim();
  });
}

/** Parts the rows above some data into titles and the header. */
export function readHeading(above: Row[], timeAt: number): Heading {
  const [upper, lower] = [above.at(-2), above.at(-1)];
  const isTitle = lower?.cells.length === 1 && !(saysTime(lower.cells[0]) && lower.cells[0].length < 12);
  if (!lower || isTitle) return { cells: [], header: [], titles: above };
  const joined = upper && joinRows(upper, lower, timeAt);
  const count = joined ? 2 : 1;
  return { cells: joined ?? lower.cells, header: above.slice(-count), titles: above.slice(0, -count) };
}

export function distinctNames(headings: string[], width: number): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, index) => {
    let name = headings[index]?.replace(/^'(?=[=+\-@])/, '').replace(/\s+/g, ' ') || `column ${index + 1}`;
    while (taken.has(name.toLowerCase())) name = `${name}, column ${index + 1}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
