import { STORE_LIMITS } from '@gridhull/contracts';
import { FILE_LIMITS } from '@gridhull/series';
import { refused, testServer } from '../../test/test-server';
import { API_SCHEMAS } from '../openapi/schemas';

const { api, upload } = testServer();
const timeZone = 'Europe/Berlin';
const got = async (path) => (await api('get', path).expect(200)).body;
const store = async (csv, fields) =>
  API_SCHEMAS.StoredColumns.parse((await upload(csv, fields, 'forecasts/columns').expect(200)).body);
const STREET = [
  'Time,A (kW),B (kW),C (W)',
  '2026-01-05 00:00,2,1,500',
  '2026-01-05 01:00,1,broken,',
  '2026-01-05 02:00,3,1,250',
].join('\n');

function wide(homes) {
  const places = Array.from({ length: homes }, (_, place) => place);
  const rows = [0, 1, 2].map((hour) => `2026-01-05T0${hour}:00Z,${places.map((place) => place + hour)}`);
  return [`Time,${places.map((place) => `Home ${place} (kW)`)}`, ...rows].join('\n');
}

it('stores the columns that can be read, and names the line of one that cannot', async () => {
  const { stored, unread } = await store(STREET, { timeZone, name: 'street', kind: 'load', fill: 'line' });
  expect(stored).toMatchObject([
    { column: 'A (kW)', name: 'A, street', kind: 'load', timeZone },
    { column: 'C (W)', name: 'C, street', filledSteps: 1 },
  ]);
  expect((await got(`forecasts/${stored[1].id}`)).values).toEqual([0.5, 0.375, 0.25]);
  expect(unread).toMatchObject([
    { column: 'B (kW)', faults: [{ line: 3, message: expect.stringContaining('broken') }] },
  ]);
});

it('stores only the columns that are asked for', async () => {
  const { stored, unread } = await store(STREET, { timeZone, columns: '["C (W)", "Z"]' });
  expect([stored, unread]).toMatchObject([[{ name: 'C' }], [{ column: 'Z' }]]);
});

it('guesses nothing that the file leaves open', async () => {
  const before = await got('forecasts');
  const { stored, unread } = await store(STREET, {});
  expect(stored).toEqual([]);
  expect(unread.map(({ faults }) => faults[0].field)).toEqual(['timeZone', 'timeZone', 'timeZone']);
  expect(await got('forecasts')).toEqual(before);
});

it('stores the widest file that can be read, and refuses more columns than its limit', async () => {
  const most = FILE_LIMITS.columns - 1;
  const before = (await got('forecasts')).length;
  const { stored } = await store(wide(most), { timeZone });
  expect((await got(`forecasts/${stored[most - 1].id}`)).values).toEqual([most - 1, most, most + 1]);
  const columns = JSON.stringify(
    Array.from({ length: STORE_LIMITS.columns + 1 }, (_, place) => `Home ${place}`),
  );
  const fault = await refused(upload(wide(2), { columns }, 'forecasts/columns'));
  expect(fault).toMatchObject({ field: 'columns', message: expect.stringContaining('at most 2000') });
  expect(await got('forecasts')).toHaveLength(before + most);
}, 120_000);
