import { Refusal } from '@gridhull/contracts';
import { expectClose, forRandom } from '../../../sweep/test/random';
import { randomFile } from '../../test/dialects';
import { readSeries } from './read-series';

function expectSeries(reading, { start, stepMinutes, values }) {
  expect([Date.parse(reading.start), reading.stepMinutes]).toEqual([start, stepMinutes]);
  const marked = (list) => list.map((value) => value ?? -1);
  expectClose(marked(reading.values), marked(values), 1e-6);
}

const readingOrRefusal = (bytes, options) =>
  readSeries(bytes, options).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    return error;
  });

test('a random series in a random dialect is read back', () =>
  forRandom(150, async (random) => {
    const { bytes, options, series } = randomFile(random);
    const reading = await readSeries(bytes, options);
    expectSeries(reading, series);
    expect(reading.column.startsWith(series.name)).toBe(true);
  }));

test('without its options, a dialect is read right or asked about', () =>
  forRandom(60, async (random) => {
    const { bytes, options, series } = randomFile(random);
    const outcome = await readingOrRefusal(bytes, {});
    if (outcome instanceof Refusal)
      expect(outcome.faults.filter(({ field }) => !(field in options))).toEqual([]);
    else expectSeries(outcome, series);
  }));

const JSON_FILE = JSON.stringify({
  data: [0, 1, 2, 3].map((hour) => ({ start: `2025-01-01T0${hour}:00:00Z`, power_kw: hour })),
});

function mutated({ whole, pick }, original) {
  const bytes = Array.from(original);
  for (let count = whole(1, 6); count > 0; count--) {
    const at = whole(0, pick(Math.min(200, bytes.length), bytes.length));
    const junk = [
      ...Buffer.from(
        pick('"', ',', ';', '\n', '-', '9999', '1e999', '{', '[', '<', ':', '\0', '24:00', '__proto__'),
      ),
    ];
    pick(
      () => bytes.splice(at, whole(1, 40)),
      () => bytes.splice(at, 0, ...junk),
      () => bytes.splice(at, 1, whole(0, 255)),
      () => bytes.splice(at, 0, ...bytes.slice(at, at + whole(1, 90))),
      () => bytes.splice(at),
    )();
  }
  return Uint8Array.from(bytes);
}

test('a damaged file gives a sound series or a refusal', () =>
  forRandom(300, async (random) => {
    const { bytes, options } = random.chance(0.15)
      ? { bytes: Buffer.from(JSON_FILE), options: {} }
      : randomFile(random);
    const outcome = await readingOrRefusal(mutated(random, bytes), options);
    if (outcome instanceof Refusal) return expect(/undefined|NaN|\[object/.test(outcome.message)).toBe(false);
    const isSound = outcome.values.every((value) => value === null || Number.isFinite(value));
    expect([isSound, outcome.stepMinutes > 0, Number.isFinite(Date.parse(outcome.start))]).toEqual([
      true,
      true,
      true,
    ]);
  }));

test.each(['K Wh', 'kW h', 'kW·h'])('the unit %s is kWh', async (unit) => {
  const file = `time,Load (${unit})\n2025-01-01T00:00Z,1\n2025-01-01T00:30Z,2\n`;
  expect((await readSeries(Buffer.from(file))).values).toEqual([2, 4]);
});
