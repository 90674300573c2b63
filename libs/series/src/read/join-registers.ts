import { isGap } from './numbers';
import { TARIFF_WORDS } from './registers';
import type { ValueColumn } from './value-columns';

/** What registers such as "Offtake Day" and "Offtake Night" are called together. */
export function joinedNames(columns: ValueColumn[]): string[] {
  const stems = columns.flatMap(({ name, register }) =>
    register?.isTariff && !register.isSensor ? [name.replace(TARIFF_WORDS, '').trim()] : [],
  );
  return [...new Set(stems)].filter(
    (stem) => stem && columns.filter(({ name }) => name.includes(stem)).length > 1,
  );
}

/** One series from several, provided that they measure alike and never have values at the same time. */
export function joinRegisters(parts: ValueColumn[]): ValueColumn | undefined {
  const [first] = parts;
  const isAlike = ({ time, unit, register }: ValueColumn): boolean =>
    time === first.time && unit?.name === first.unit?.name && !register?.isSensor;
  if (parts.length < 2 || !parts.every(isAlike)) return undefined;
  const owners = new Map<string, ValueColumn>();
  for (const part of parts) {
    for (const row of part.rows) {
      if (isGap(row.cells[part.index] ?? '')) continue;
      const time = part.time.written(row);
      if ((owners.get(time) ?? part) !== part) return undefined;
      owners.set(time, part);
    }
  }
  // Each time keeps its owner's rows only, or the repeated hour of autumn would seem to come four times.
  const rows = parts.flatMap((part) =>
    part.rows
      .filter((row) => {
        const time = part.time.written(row);
        if (!owners.has(time)) owners.set(time, part);
        return owners.get(time) === part;
      })
      .map((row) =>
        part.index === first.index
          ? row
          : {
              line: row.line,
              cells: Object.assign([...row.cells], { [first.index]: row.cells[part.index] ?? '' }),
            },
      ),
  );
  const shared = first.name
    .split(' ')
    .filter((word) => parts.every(({ name }) => name.split(' ').includes(word)));
  const joins = parts.map(({ name }) => name);
  return {
    ...first,
    name: shared.join(' ') || joins.join(' + '),
    rows: rows.sort((a, b) => a.line - b.line),
    joins,
  };
}
