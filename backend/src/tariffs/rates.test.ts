import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../test/fixtures';
import { refused, testServer } from '../../test/test-server';
import { API_SCHEMAS } from '../openapi/schemas';

const { api, upload } = testServer();
const rate = (name) => readFileSync(join(root, 'data/urdb', `${name}.json`), 'utf8');

it('previews a rate without storing it, and then stores it with its warnings', async () => {
  const preview = await upload(rate('demand'), {}, 'tariffs/urdb/preview').expect(200);
  expect(API_SCHEMAS.RatePreview.parse(preview.body).name).toBe('Made-up Power: Demand (example)');
  expect((await api('get', 'tariffs')).body).toEqual([]);
  const { body } = await upload(rate('demand'), { name: 'Shop' }, 'tariffs/urdb').expect(201);
  expect(API_SCHEMAS.StoredTariff.parse(body).warnings).toEqual([expect.stringMatching(/reactive/)]);
  expect((await api('get', `tariffs/${body.id}`)).body).toMatchObject({
    name: 'Shop',
    tariff: { demandCharge: 4 },
    warnings: body.warnings,
  });
  await api('patch', `tariffs/${body.id}`).send({ name: 'Bakery' }).expect(200);
  expect((await api('get', 'tariffs')).body).toMatchObject([{ name: 'Bakery', warnings: body.warnings }]);
});

it('asks which of several rates is meant', async () => {
  const both = `[${rate('demand')},${rate('daily-tiers')}]`;
  expect(await refused(upload(both, {}, 'tariffs/urdb'))).toMatchObject({
    field: 'item',
    choices: ['1', '2'],
  });
  expect((await upload(both, {}, 'tariffs/urdb/preview')).body.faults[0].field).toBe('item');
  expect((await upload(both, { item: '2' }, 'tariffs/urdb')).body.tariff.tiersPer).toBe('average-day');
});

it('does not store a tariff that contradicts itself', async () => {
  const tariff = { price: 0.2, exportPrice: 0.1, netMetering: { surplusPrice: 0 } };
  expect((await refused(api('post', 'tariffs').send({ name: 'Both', tariff }))).field).toBe(
    'tariff.exportPrice',
  );
});
