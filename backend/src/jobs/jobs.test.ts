import { runStudy } from '@gridhull/studies';
import { DataSource } from 'typeorm';
import { HOME, LOAD_CSV } from '../../test/fixtures';
import { asJson, ENDLESS, hasEnded, portfolioOf, until } from '../../test/long-studies';
import { refused, testServer } from '../../test/test-server';
import { API_SCHEMAS } from '../openapi/schemas';
import { Conductor } from './conductor';
import { JobPartEntity } from './entities';
import { JobStore } from './job-store';

const { api, provider, restart, upload } = testServer();
const get = async (path) => (await api('get', path).expect(200)).body;
const post = (study) => api('post', 'jobs').send({ name: 'A job', study });
const start = async (study) => (await post(study).expect(202)).body.id;
const watch = (id, isReady = hasEnded) => until(() => get(`jobs/${id}`), isReady);
const storedParts = () => provider(DataSource).getRepository(JobPartEntity).count();

test('a job ends as a saved study, which outlives it', async () => {
  const { body } = await post(HOME).expect(202);
  expect(API_SCHEMAS.Job.parse(body)).toMatchObject({ kind: 'home-schedule', state: 'queued', progress: 0 });
  const job = await watch(body.id);
  expect(job).toMatchObject({ state: 'done', progress: 1 });
  expect(await get('jobs')).toEqual([job]);
  await refused(api('post', `jobs/${job.id}/cancel`), 409);
  await api('delete', `jobs/${job.id}`).expect(204);
  await refused(api('get', `jobs/${job.id}`), 404);
  expect(await get(`studies/${job.studyId}`)).toMatchObject({
    name: 'A job',
    result: asJson(await runStudy(HOME)),
  });
});

test('a portfolio reads stored forecasts, and reports a home whose forecast is gone', async () => {
  const { body } = await upload(LOAD_CSV, { name: 'Load', kind: 'load', timeZone: 'Europe/Berlin' }).expect(
    201,
  );
  const homes = [body.id, 'gone'].map((forecast) => ({ name: forecast, load: { forecast } }));
  const study = { ...portfolioOf(0, HOME.window.end), homes };
  const { result } = await get(`studies/${(await watch(await start(study))).studyId}`);
  expect(result.demand.netImport).toEqual([1, 2]);
  expect(result.failed).toEqual([{ name: 'gone', message: expect.stringContaining('no stored forecast') }]);

  const failed = await watch(await start({ ...study, homes: homes.slice(1) }));
  expect(failed).toMatchObject({ state: 'failed', faults: [{ field: 'study.homes' }] });
});

test('unusable input, a file among it, is refused before it becomes a job', async () => {
  expect(await refused(post({ ...HOME, load: [1] }))).toMatchObject({ field: 'study.load' });
  const { message } = await refused(post({ ...portfolioOf(1), homes: { files: 'homes' } }));
  expect(message).toMatch('files cannot be read here');
});

test('a job goes on after a restart, and keeps its finished parts', async () => {
  const study = portfolioOf(400, '2026-02-01T00:00');
  const id = await start(study);
  await until(
    () => provider(JobStore).shelf.brief(id),
    ({ partsInSum }) => partsInSum > 0,
  );
  expect(await storedParts()).toBeLessThanOrEqual(48);
  // A mark in the stored sum would be lost if its part were run again.
  const jobs = provider(JobStore);
  await provider(Conductor).onModuleDestroy();
  const { sum } = await jobs.shelf.whole(id);
  sum.homes[0].name = 'kept';
  expect(await jobs.change(id, { sum })).toBe(true);
  await restart();

  const expected = asJson(await runStudy(study));
  expected.homes[0].name = 'kept';
  expect((await get(`studies/${(await watch(id)).studyId}`)).result).toEqual(expected);
  expect(await storedParts()).toBe(0);
});

test('a full queue answers 429, and cancelling makes room', async () => {
  await restart({ GRIDHULL_JOB_QUEUE: '2', GRIDHULL_RUNNING_JOBS: '1', GRIDHULL_JOB_THREADS: '1' });
  const [long, short] = [await start(ENDLESS), await start(HOME)];
  await refused(post(HOME).expect('Retry-After', '30'), 429);
  await watch(long, ({ progress }) => progress > 0);
  await api('post', 'run').send(HOME).expect(200);
  expect((await get(`jobs/${short}`)).state).toBe('queued');

  expect((await api('post', `jobs/${long}/cancel`).expect(200)).body.state).toBe('cancelled');
  expect((await watch(short)).state).toBe('done');
  await refused(api('get', `studies/${long}`), 404);
  await until(storedParts, (count) => count === 0);
});
