import { runStudy } from './portable';

const window = { start: '2026-01-05', end: '2026-01-06', stepMinutes: 360, timeZone: 'Europe/Berlin' };
const spare = { name: 'spare', linearCost: 9 };
const dispatchWith = (generator, fields = {}) =>
  runStudy({
    kind: 'dispatch',
    window,
    unit: 'MW',
    load: 5,
    generators: [{ name: 'main', linearCost: 1, ...generator }, spare],
    ...fields,
  });

test('an outage switches a must-run unit off in every step that it touches, and a derating caps it', async () => {
  const outages = [
    { from: '2026-01-05T07:00', to: '2026-01-05T12:00' },
    { from: '2026-01-05T18:00', to: '2026-01-06', max: 3 },
  ];
  const { schedule } = await dispatchWith({ min: 2, rampLimit: 1, outages });
  expect(schedule.generators[0].output).toEqual([5, 0, 5, 3]);
});

test('a limit below the must-run output is refused by time', async () => {
  await expect(dispatchWith({ min: 2, max: [9, 9, 1, 9] })).rejects.toThrow(
    /^generators.0.max: must be at least min.*2026-01-05 12:00/,
  );
});

test('too many outputs are refused before any is computed', async () => {
  const fields = {
    window: { ...window, end: '2027-01-05', stepMinutes: 1 },
    generators: Array(4).fill(spare),
  };
  await expect(dispatchWith({}, fields)).rejects.toThrow(/^generators: 4 generators over 525600 steps/);
});
