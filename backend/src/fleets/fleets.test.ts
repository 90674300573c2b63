import { refused, testServer } from '../../test/test-server';
import { API_SCHEMAS } from '../openapi/schemas';

const { api, upload, restart } = testServer();
const CSV = 'name,max (GW),cost ($/MWh),fuel\nCoal,0.5,30,lignite\n';
const generators = [{ name: 'Coal', max: 500, linearCost: 30 }];

it('previews a fleet file, stores it, converts it and deletes it', async () => {
  const preview = await upload(CSV, {}, 'fleets/file/preview').expect(200);
  expect(API_SCHEMAS.FleetPreview.parse(preview.body)).toMatchObject({ name: 'a', unit: 'MW', generators });
  expect((await upload('name,cost\nA,x', {}, 'fleets/file/preview')).body.faults[0].line).toBe(2);
  expect((await api('get', 'fleets')).body).toEqual([]);

  const { body } = await upload(CSV, { name: 'North' }, 'fleets/file').expect(201);
  expect(API_SCHEMAS.ImportedFleet.parse(body).warnings).toEqual([expect.stringContaining('fuel')]);
  await api('patch', `fleets/${body.id}`).send({ unit: 'kW' }).expect(200);
  await restart();
  expect((await api('get', `fleets/${body.id}`)).body.generators).toEqual([
    { name: 'Coal', max: 500_000, linearCost: 0.03 },
  ]);
  const { text } = await api('get', `fleets/${body.id}/csv`).expect(200);
  expect((await upload(text, {}, 'fleets/file/preview')).body.generators).toEqual(generators);
  await api('delete', `fleets/${body.id}`).expect(204);
  await refused(api('get', `fleets/${body.id}`), 404);
});

it.each([
  [{ max: { file: 'a.csv' } }, 'max'],
  [{ min: 501 }, 'min'],
  [{ rampLimit: -1 }, 'rampLimit'],
])('refuses to store %j', async (change, field) => {
  const fleet = { name: 'Bad', unit: 'MW', generators: [{ ...generators[0], ...change }] };
  expect((await refused(api('post', 'fleets').send(fleet))).field).toBe(`generators.0.${field}`);
});

it('keeps a battery as it was given, also through a refused change', async () => {
  const battery = { capacity: 10, maxCharge: 5, maxDischarge: 5 };
  const { body } = await api('post', 'batteries').send({ name: 'Cellar', unit: 'kW', battery }).expect(201);
  const change = (fields) => api('patch', `batteries/${body.id}`).send(fields);
  expect((await refused(change({ battery: { ...battery, minEnergy: 11 } }))).field).toBe('battery.minEnergy');
  await refused(change({}));
  await change({ name: ' Garage ' }).expect(200);
  expect((await api('get', 'batteries')).body).toEqual([{ ...body, name: 'Garage', battery }]);
  await api('delete', `batteries/${body.id}`).expect(204);
});
