import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES } from '@gridhull/data';
import { DataSource } from 'typeorm';
import { HOME, LOAD_CSV, PRICE_CSV } from '../test/fixtures';
import { refused, testServer } from '../test/test-server';
import { log } from './log';
import { API_SCHEMAS } from './openapi/schemas';
import { StudyRunner } from './studies/study-runner';

const { api, http, upload, folders, provider, restart } = testServer();
const timeZone = 'Europe/Berlin';
const addLoad = async (name = 'Load') =>
  (await upload(LOAD_CSV, { name, timeZone, column: 'Load (kW)' }).expect(201)).body;
const listed = async (path) => (await api('get', path).expect(200)).body;

describe('forecasts', () => {
  it('keeps values, gaps and the band exactly, also over a restart', async () => {
    const added = API_SCHEMAS.NewForecast.parse(await addLoad('Küche 東京'));
    expect(added).toMatchObject({
      name: 'Küche 東京',
      kind: 'load',
      steps: 4,
      missing: 1,
      hasBand: true,
      timeZone,
    });
    await restart();
    const stored = API_SCHEMAS.Forecast.parse(await listed(`forecasts/${added.id}`));
    expect(stored).toMatchObject({
      values: [1, 2, null, 0.1],
      lower: [0.5, 1.25, null, 0],
      upper: [1.5, 2.5, null, 0.3],
    });
    expect(Date.parse(stored.start)).toBe(Date.UTC(2026, 0, 4, 23));
    expect(API_SCHEMAS.ForecastSummary.array().parse(await listed('forecasts'))[0].id).toBe(added.id);
  });

  it('stores nothing for a preview or a refusal', async () => {
    const before = await listed('forecasts');
    const { body } = await upload(PRICE_CSV, { column: '' }, 'forecasts/preview').expect(200);
    expect(API_SCHEMAS.ForecastPreview.parse(body).reading).toMatchObject({
      unit: 'EUR/kWh',
      stepMinutes: 60,
    });
    expect(await refused(upload(LOAD_CSV, { name: 'No zone' }))).toMatchObject({ field: 'timeZone' });
    expect(await refused(upload(PRICE_CSV, { name: 'P', kind: 'pv' }))).toMatchObject({ field: 'kind' });
    expect(await refused(upload(PRICE_CSV, { name: 'P', zone: 'UTC' }))).toMatchObject({ field: 'zone' });
    expect(await refused(api('post', 'forecasts').send({ name: 'P' }))).toMatchObject({ field: 'file' });
    expect(await listed('forecasts')).toEqual(before);
  });

  it('renames, changes kind and deletes', async () => {
    const path = `forecasts/${(await addLoad()).id}`;
    await api('patch', path).send({ kind: 'pv' }).expect(200);
    await api('patch', path).send({ name: 'Roof' }).expect(200);
    expect(await listed(path)).toMatchObject({ name: 'Roof', kind: 'pv' });
    expect(await refused(api('patch', path).send({ kind: 'price' }))).toMatchObject({
      choices: ['load', 'pv'],
    });
    await refused(api('patch', path).send({}));
    await api('delete', path).expect(204);
    for (const method of ['get', 'delete', 'patch'])
      await refused(api(method, path).send({ name: 'X' }), 404);
  });

  it('downloads a file that reads back the same, whatever its name', async () => {
    const { id } = await addLoad('=a/b "é"\n東');
    const { text, headers } = await api('get', `forecasts/${id}/csv`).expect('Content-Type', /text\/csv/);
    expect(headers['content-disposition']).toContain(encodeURIComponent('é-東.csv'));
    const { body } = await upload(text, {}, 'forecasts/preview').expect(200);
    expect(body.reading).toMatchObject({ values: [1, 2, null, 0.1], upper: [1.5, 2.5, null, 0.3] });
  });
});

describe('tariffs', () => {
  const add = (tariff) => api('post', 'tariffs').send({ name: 'Spot', tariff });

  it('changes the name and the prices apart', async () => {
    const path = `tariffs/${(await add({ price: 0.2 }).expect(201)).body.id}`;
    await api('patch', path)
      .send({ tariff: { price: 0.3 } })
      .expect(200);
    await api('patch', path).send({ name: 'Flat' }).expect(200);
    expect(await listed(path)).toMatchObject({ name: 'Flat', tariff: { price: 0.3 } });
    await api('delete', path).expect(204);
    await refused(api('get', path), 404);
  });

  it('never points to a file or to a forecast that is gone', async () => {
    expect((await refused(add({ price: { file: 'a.csv' } }))).field).toBe('tariff.price.file');
    expect((await refused(add({ price: 1, exportPrice: { forecast: 'x' } }))).field).toBe(
      'tariff.exportPrice.forecast',
    );
    const forecast = (await upload(PRICE_CSV, { name: 'Prices' }).expect(201)).body.id;
    const { body } = await add({ price: { forecast } }).expect(201);
    expect((await refused(api('delete', `forecasts/${forecast}`), 409)).message).toContain('"Spot"');
    await api('delete', `tariffs/${body.id}`).expect(204);
    await api('delete', `forecasts/${forecast}`).expect(204);
  });
});

describe('studies', () => {
  it('runs a study and stores nothing', async () => {
    expect((await api('post', 'run').send(HOME).expect(200)).body.cost).toBeCloseTo(0.5, 12);
    expect(await listed('studies')).toEqual([]);
  });

  it('opens a saved study unchanged after its forecast is deleted', async () => {
    const { id: forecast } = await addLoad();
    const study = { ...HOME, load: { forecast } };
    const { body: saved } = await api('post', 'studies').send({ name: 'Monday', study }).expect(201);
    await api('delete', `forecasts/${forecast}`).expect(204);
    const path = `studies/${saved.id}`;
    await api('patch', path).send({ name: 'Tuesday' }).expect(200);
    expect(await listed(path)).toEqual({ ...saved, name: 'Tuesday' });
    expect((await api('post', 'run').send(saved.study).expect(200)).body.cost).toBeCloseTo(0.5, 12);
    expect(API_SCHEMAS.SavedStudySummary.array().parse(await listed('studies'))).toHaveLength(1);
    expect((await api('get', `${path}/csv`).expect(200)).text.trim().split('\n')).toHaveLength(3);
    expect((await refused(api('post', 'studies').send({ name: 'Again', study }))).field).toMatch(
      /^study\.load/,
    );
    await api('delete', path).expect(204);
  });

  it('reads no file, not even one that exists', async () => {
    const file = join(folders.own, 'prices.csv');
    writeFileSync(file, PRICE_CSV);
    const study = { ...HOME, tariff: { price: { file } } };
    expect((await refused(api('post', 'run').send(study))).field).toMatch(/^tariff\.price/);
    await refused(api('post', 'studies').send({ name: 'File', study }));
  });

  it('loads the examples once, and brings back only a deleted one', async () => {
    const load = async () => API_SCHEMAS.Examples.parse((await api('post', 'examples').expect(200)).body);
    const [first, second] = await Promise.all([load(), load()]);
    expect(second).toEqual(first);
    expect(first.studies.map(({ name }) => name)).toEqual(EXAMPLES.studies.map(({ name }) => name));
    expect([first.fleets[0].generators.length, first.batteries.length]).toEqual([5, 2]);
    const spot = first.forecasts.find(({ kind }) => kind === 'price');
    expect(first.tariffs.map(({ tariff }) => tariff.price)).toContainEqual({
      forecast: spot.id,
      scale: 1.21,
      add: 0.12,
    });
    await api('delete', `studies/${first.studies[0].id}`).expect(204);
    expect((await load()).forecasts).toEqual(first.forecasts);
    expect(await listed('studies')).toHaveLength(first.studies.length);
  });
});

describe('the server', () => {
  it('has migrations that give exactly the schema of its entities', async () => {
    const { driver, options } = provider(DataSource);
    const changes = (await driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query);
    // On PostgreSQL, the entity's one blob column is a bytea.
    const blob = [
      'ALTER TABLE "forecast" DROP COLUMN "series"',
      'ALTER TABLE "forecast" ADD "series" blob NOT NULL',
    ];
    expect(changes).toEqual(options.type === 'postgres' ? blob : []);
    expect((await listed('health')).status).toBe('ok');
  });

  it('gives each kind of bad request its own status', async () => {
    expect(await refused(api('post', 'run').type('json').send('{\n"kind": x}'), 400)).toMatchObject({
      line: 2,
    });
    await refused(api('post', 'run').type('form').send('{}'), 415);
    expect((await refused(api('post', 'run').send({ ...HOME, colour: 1 }))).field).toBe('colour');
    await refused(api('get', 'forecasts/%E0'), 400);
    await refused(api('get', 'nothing'), 404);
    for (const path of ['forecasts/a%00', 'jobs/a%00']) await refused(api('delete', path), 404);
    expect((await refused(api('post', 'studies').send({ name: 'a\0b', study: HOME }))).field).toBe('name');
    await refused(http().get('/api/v2/health'), 404);
  });

  it('logs a fault of its own and answers 500 without details', async () => {
    const logged = jest.spyOn(log, 'error');
    jest.spyOn(provider(StudyRunner), 'perform').mockRejectedValueOnce(new TypeError('inner detail'));
    expect((await refused(api('post', 'run').send(HOME), 500)).message).not.toContain('inner detail');
    expect(logged).toHaveBeenCalledWith(
      { stack: expect.stringContaining('app.test') },
      'TypeError: inner detail',
    );
  });

  it('describes every route, with references that resolve', async () => {
    const document = await listed('openapi.json');
    const operations = Object.values(document.paths).flatMap(Object.values);
    expect(operations.length).toBeGreaterThan(40);
    expect(operations.filter(({ summary }) => !summary)).toEqual([]);
    const references = JSON.stringify(document).match(/(?<="\$ref":"#\/components\/schemas\/)[^"]+/g);
    expect(Object.keys(document.components.schemas)).toEqual(expect.arrayContaining(references));
    expect((await http().get('/api/docs').expect(200)).text).not.toMatch(/(src|href)=["'](https?:)?\/\//);
  });

  it('serves the dashboard for the path of a page, but not for a missing file', async () => {
    expect((await refused(http().get('/'), 404)).message).toContain('not built');
    mkdirSync(folders.dashboard);
    writeFileSync(join(folders.dashboard, 'index.html'), 'the dashboard');
    for (const path of ['/', '/forecasts/1?a=b.c']) await http().get(path).expect(200, 'the dashboard');
    await refused(http().get('/assets/old.js'), 404);
  });
});
