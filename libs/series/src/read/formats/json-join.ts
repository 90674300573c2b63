import { addTo } from './channels';
import { isTime, type List } from './json-lists';

/** Whether no two of the lists cover the same time, as far as their times can be compared as written. */
function followOneAnother(lists: List[]): boolean {
  const times = lists.map(({ columns, records }) => {
    const timeColumns = columns.filter((_, at) => isTime(records[0].values[at]));
    const at = columns.indexOf(timeColumns.find((name) => /start|from/i.test(name)) ?? timeColumns[0]);
    return [...new Set(records.map(({ values }) => String(values[at])))].sort();
  });
  const all = times.flat();
  if (!all.every((time) => /^\d{4}/.test(time))) return new Set(all).size === all.length;
  times.sort((a, b) => (a[0] < b[0] ? -1 : 1));
  return times.every((own, index) => index === 0 || times[index - 1][times[index - 1].length - 1] < own[0]);
}

function join(lists: List[]): List {
  const [first, last] = [lists[0], lists[lists.length - 1]];
  const records = lists.flatMap(({ columns, records: own }) => {
    if (first.unnamed) return own;
    const order = first.columns.map((name) => columns.indexOf(name));
    return own.map(({ line, values }) => ({ line, values: order.map((at) => values[at]) }));
  });
  const columns = first.columns.map((name) =>
    first.unnamed && !last.columns.includes(name) ? 'value' : name,
  );
  return {
    ...first,
    name: `${first.name} ${lists.length > 2 ? 'to' : 'and'} ${last.name}`,
    columns,
    records,
  };
}

/** Lists of one shape for different times, such as today and tomorrow, become one. */
export function joinLists(lists: List[]): List[] {
  const shapes = new Map<string, List[]>();
  for (const list of lists) {
    const shape = list.unnamed ? list.columns.indexOf('time') : list.columns.toSorted();
    addTo(shapes, JSON.stringify([shape, typeof list.units === 'string' && list.units]), list);
  }
  return [...shapes.values()].flatMap((same) =>
    same.length > 1 && followOneAnother(same) ? [join(same)] : same,
  );
}
