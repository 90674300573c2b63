import iconv from 'iconv-lite';

const MINUTE = 60_000;
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const two = (value) => String(value).padStart(2, '0');

/** Local fields by Intl alone, so that the reader's own zone code is not checked against itself. */
function clockOf(timeZone) {
  const format = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  return (instant) => {
    const [y, m, d, h, min] = format.format(instant).split(/\D/).map(Number);
    const offset = (Date.UTC(y, m - 1, d, h, min) - instant) / MINUTE;
    return {
      y,
      m,
      d,
      h,
      min,
      offset: `${offset < 0 ? '-' : '+'}${two(Math.floor(Math.abs(offset) / 60))}:${two(Math.abs(offset) % 60)}`,
    };
  };
}

const DATES = [
  { order: 'ymd', write: ({ y, m, d }) => `${y}-${two(m)}-${two(d)}` },
  { order: 'ymd', write: ({ y, m, d }) => `${y}/${m}/${d}` },
  { order: 'dmy', write: ({ y, m, d }) => `${two(d)}.${two(m)}.${y}` },
  { order: 'dmy', write: ({ y, m, d }) => `${two(d)}/${two(m)}/${y}` },
  { order: 'mdy', write: ({ y, m, d }) => `${m}/${d}/${y}` },
  { write: ({ y, m, d }) => `${d} ${MONTHS[m - 1]} ${y}` },
];
const CLOCKS = [
  ({ h, min }) => `${two(h)}:${two(min)}`,
  ({ h, min }) => `${h}:${two(min)}:00`,
  ({ h, min }) => `${h % 12 || 12}:${two(min)} ${h < 12 ? 'AM' : 'PM'}`,
];

function timeColumns({ pick }, timeZone, stepMinutes) {
  const local = clockOf(timeZone);
  const date = pick(...DATES);
  const clock = pick(...CLOCKS);
  const both = (instant) => `${date.write(local(instant))} ${clock(local(instant))}`;
  const end = (instant) => instant + stepMinutes * MINUTE;
  const inZone = { timeZone, dateOrder: date.order };
  return pick(
    { names: ['Time'], cells: (at) => [both(at)], options: inZone },
    { names: ['Date', 'Time'], cells: (at) => [date.write(local(at)), clock(local(at))], options: inZone },
    { names: ['Start', 'End'], cells: (at) => [both(at), both(end(at))], options: inZone },
    { names: ['Interval'], cells: (at) => [`${both(at)} - ${both(end(at))}`], options: inZone },
    {
      names: ['Year', 'Month', 'Day', 'Hour', 'Minute'],
      cells: (at) => Object.values(local(at)).slice(0, 5),
      options: { timeZone },
    },
    {
      names: ['Time'],
      cells: (at) => [`${DATES[0].write(local(at))}T${CLOCKS[0](local(at))}:00${local(at).offset}`],
      options: {},
    },
    { names: ['period_end'], cells: (at) => [new Date(end(at)).toISOString()], options: {} },
    { names: ['timestamp'], cells: (at) => [at / 1000], options: {} },
    { names: ['timestamp'], cells: (at) => [at], options: {} },
  );
}

/** A random series, and the same series as a file in a random dialect, with the options that the file leaves open. */
export function randomFile(random) {
  const { pick, chance, whole } = random;
  const stepMinutes = pick(5, 15, 30, 60);
  const [timeZone, day] = pick(
    ['Europe/Berlin', '2025-03-29'],
    ['Europe/Berlin', '2025-10-25'],
    ['America/Chicago', '2025-11-01'],
    ['Australia/Adelaide', '2025-04-04'],
    ['Asia/Tokyo', '2024-02-28'],
    ['UTC', '2025-12-31'],
  );
  const start = Date.parse(day) + (timeZone.startsWith('Australia') ? 30 * MINUTE : 0);
  const [unit, kilowatts] = pick(
    ['kW', 1],
    ['W', 1e-3],
    ['MW', 1e3],
    ['kWh', 60 / stepMinutes],
    ['Wh', 0.06 / stepMinutes],
  );
  const written = Array.from({ length: (48 * 60) / stepMinutes }, (_, step) =>
    step > 2 && chance(0.02) ? null : whole(0, 400_000) / 100,
  );

  const separator = pick(',', ';', '\t');
  const numbers = new Intl.NumberFormat(pick('en-US', 'de-DE'), {
    useGrouping: chance(0.4),
    minimumFractionDigits: 2,
  });
  const gap = pick('', '-', 'N/A');
  const time = timeColumns(random, timeZone, stepMinutes);
  const name = pick('Load', 'Verbrauch Küche');
  const unitPlace = pick('header', 'header', 'cell', 'second row');
  const rows = written.map((value, step) => [
    ...time.cells(start + step * stepMinutes * MINUTE),
    value === null ? gap : numbers.format(value) + (unitPlace === 'cell' ? ` ${unit}` : ''),
  ]);
  const table = [
    ...(chance(0.3) ? [['Meter export'], ['Customer', 'Example'], []] : []),
    [...time.names, unitPlace === 'header' ? `${name} (${unit})` : name],
    ...(unitPlace === 'second row' ? [[...time.names.map(() => ''), unit]] : []),
    ...(chance(0.2) ? rows.reverse() : rows),
    ...(chance(0.2) ? [[], ['Total', ...time.names.slice(1).map(() => ''), numbers.format(123456.5)]] : []),
  ];
  const quotesAll = chance(0.2);
  const lines = table.map((cells) =>
    cells.map((cell) => (quotesAll || String(cell).includes(separator) ? `"${cell}"` : cell)).join(separator),
  );
  const text = [...(chance(0.1) ? [`sep=${separator}`] : []), ...lines, ''].join(pick('\n', '\r\n', '\r'));
  const [encoding, addBOM] = pick(
    ['utf8', false],
    ['utf8', true],
    ['utf16le', true],
    ['utf16be', true],
    ['windows-1252', false],
  );
  return {
    bytes: new Uint8Array(iconv.encode(text, encoding, { addBOM })),
    options: time.options,
    series: {
      start,
      stepMinutes,
      name,
      values: written.map((value) => (value === null ? null : value * kilowatts)),
    },
  };
}
