import fc from 'fast-check';
import { gridOf, stepNamer } from './grid';
import {
  formatLocal,
  formatWithOffset,
  instantsOf,
  parseLocal,
  parseWallClock,
  wallClockAt,
} from './local-time';

const window = (start, end, timeZone, stepMinutes = 60) => ({ start, end, timeZone, stepMinutes });

test.each([
  ['2026-03-29', '2026-03-30', 'Europe/Amsterdam', 23, '2026-03-28T23:00Z'],
  ['2026-10-25', '2026-10-26', 'Europe/Amsterdam', 25, '2026-10-24T22:00Z'],
  ['2026-01-05T12:00', '2026-01-05 24:00', 'Asia/Kathmandu', 12, '2026-01-05T06:15Z'],
  ['2022-09-11', '2022-09-12', 'America/Santiago', 23, '2022-09-11T04:00Z'],
  ['2011-12-29', '2012-01-01', 'Pacific/Apia', 48, '2011-12-29T10:00Z'],
])('%s to %s in %s has %d hours', (start, end, zone, steps, first) => {
  expect(gridOf(window(start, end, zone))).toMatchObject({ steps, start: Date.parse(first) });
});

test.each([
  [window('2026-02-30', '2026-03-05', 'UTC'), /^window.start: "2026-02-30" is not a date/],
  [window('2026-01-05', '2026-01-05T25:00', 'UTC'), /^window.end: .* is not a date/],
  [window('2026-01-05', '2026-01-05', 'UTC'), /^window.end: must be after start/],
  [window('2026-01-05', '2026-01-06', 'Mars/Olympus'), /^window.timeZone: "Mars\/Olympus"/],
  [window('2026-03-29T02:30', '2026-03-30', 'Europe/Berlin', 30), /^window.start: .* the clocks skip it/],
  [
    window('2026-03-29', '2026-03-30', 'Europe/Berlin', 120),
    /^window.stepMinutes: .*clock change is 1380 minutes/,
  ],
  [window('2026-01-01', '2028-01-01', 'UTC', 1), /^window: has 1051200 steps/],
])('refuses %j', (bad, message) => expect(() => gridOf(bad)).toThrow(message));

test('the repeated hour has two instants and names, and the skipped hour none', () => {
  const zone = 'America/New_York';
  const at = (text) =>
    instantsOf(parseWallClock(text), zone).map((instant) => formatWithOffset(instant, zone));
  expect(at('2026-11-01 01:30')).toEqual(['2026-11-01T01:30:00-04:00', '2026-11-01T01:30:00-05:00']);
  expect(at('2026-03-08 02:30')).toEqual([]);
  expect(formatLocal(parseLocal('2026-03-08 02:30', zone), zone)).toBe('2026-03-08 03:30');
  expect([0, 1, 2].map(stepNamer(gridOf(window('2026-11-01', '2026-11-02', zone))))).toEqual([
    '2026-11-01 00:00',
    '2026-11-01 01:00 (UTC-04:00)',
    '2026-11-01 01:00 (UTC-05:00)',
  ]);
});

test.each(['Europe/London', 'Australia/Lord_Howe', 'Africa/Casablanca', 'America/St_Johns'])(
  'agrees with Intl in %s',
  (timeZone) => {
    const intl = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
    const minutes = fc.integer({ min: Date.UTC(2018, 0) / 60_000, max: Date.UTC(2028, 0) / 60_000 });
    const agrees = (minute) => {
      const instant = minute * 60_000;
      expect(formatLocal(instant, timeZone)).toBe(intl.format(instant));
      expect(instantsOf(wallClockAt(instant, timeZone), timeZone)).toContain(instant);
    };
    fc.assert(fc.property(minutes, agrees), { seed: 1, numRuns: 300 });
  },
);
