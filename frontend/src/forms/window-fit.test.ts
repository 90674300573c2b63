import { holdsWindow, movedInto, windowIn } from './window-fit';

const week = {
  start: '2026-03-24T23:00:00Z',
  stepMinutes: 15,
  steps: 7 * 96 - 4,
  timeZone: 'Europe/Brussels',
};

test.each([
  ['2020-01-01', '2026-03-25'],
  ['2026-03-28', '2026-03-29'],
  ['2030-01-01', '2026-03-31'],
])('on %s the window is %s', (today, start) => {
  const window = windowIn(week, 'UTC', Date.parse(today));
  expect(window).toMatchObject({ start, stepMinutes: 15, timeZone: 'Europe/Brussels' });
  expect(holdsWindow(week, window)).toBe(true);
});

test.each([
  ['1999-01-04', '2026-03-29'],
  ['1999-01-20', '2026-03-31'],
])('a window from 1999-01-01 to %s keeps its length where that fits', (end, start) => {
  const window = { start: '1999-01-01', end, stepMinutes: 15, timeZone: week.timeZone };
  expect(movedInto(week, window, Date.parse('2030-01-01'))).toEqual({ ...window, start, end: '2026-04-01' });
});

test('a forecast with no whole day is taken whole', () => {
  const hours = { start: '2026-01-05T10:00:00Z', stepMinutes: 60, steps: 24 };
  expect(windowIn(hours, 'UTC', 0)).toMatchObject({ start: '2026-01-05T10:00', end: '2026-01-06T10:00' });
});

test('a window that ends after the forecast is not held', () => {
  expect(
    holdsWindow(week, { start: '2026-03-31', end: '2026-04-02', stepMinutes: 15, timeZone: week.timeZone }),
  ).toBe(false);
});
