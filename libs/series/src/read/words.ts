/** The words of a heading in lower case, also where it is written as `deliveryStart` or `period_end`. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

/** A test of whether a heading has one of the words in `list`. */
export function saying(list: string): (name: string) => boolean {
  const words = new Set(list.split(' '));
  return (name) => wordsOf(name).some((word) => words.has(word));
}

export const saysEnd = saying(
  'end ends ending ended endtime until till to bis ende fin fine hasta tot eind einde he',
);
export const saysStart = saying('start starts starting beginning begin from von van début debut');
export const saysTime = saying(
  'time date datetime timestamp stamp day start end from period interval hour datum zeit zeitstempel uhrzeit tijd horodate heure fecha hora data 日時 日付 年月日',
);

const PARTS = {
  year: /^(year|yr|yyyy|jahr|jaar|ann[ée]e|a[ñn]o|anno|年)$/,
  month: /^(month|mo|monat|maand|mois|mes|mese|月)$/,
  day: /^(day|dy|dd|day of month|tag|dag|jour|d[ií]a|giorno|日)$/,
  hour: /^((delivery|opr|trading|start|end) )?(hour|hr|hh|he|stunde|uur|heure|hora|ora|時)( (ending|beginning|of day|end|start))?( (utc|gmt|[a-z]{1,2}[sdpe]t))?$/,
  minute: /^(minutes?|minuut|minuto|分)$/,
  period:
    /^((settlement|trading|delivery) ?)?(period[eo]?|interval|sp|ptu|isp|slot|quarter)( (number|no|id))?$|^時刻コード$/,
};
export type TimeParts = Partial<Record<keyof typeof PARTS, number>>;

/** The columns whose headings name a part of the time, such as Month or Settlement Period. */
export function findTimeParts(names: string[]): TimeParts {
  const plain = names.map((name) => wordsOf(name.replace(/[([].*/, '')).join(' '));
  const parts: TimeParts = {};
  for (const part of Object.keys(PARTS) as (keyof typeof PARTS)[]) {
    const column = plain.findIndex((name) => PARTS[part].test(name));
    if (column >= 0) parts[part] = column;
  }
  if (parts.hour !== undefined && plain[parts.hour + 1] === 'min' && plain[parts.hour + 2] !== 'max')
    parts.minute ??= parts.hour + 1;
  return parts;
}
