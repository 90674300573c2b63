import { runStudy } from '@gridhull/studies';
import { builtCommand } from '../../test/built-command';
import { HOME } from '../../test/fixtures';
import { asJson, ENDLESS, hasEnded, portfolioOf, until } from '../../test/long-studies';
import { newDatabase } from '../../test/postgres';

const { env, launch, serve } = builtCommand();
const STUDY = portfolioOf(300, '2026-02-01T00:00');
let server, expected;

const startServer = async () => (server = await serve({ GRIDHULL_JOB_THREADS: '0' }));
const startWorker = (leaseSeconds = '2') =>
  launch(['worker', '--threads', '1'], /taking jobs/, { GRIDHULL_LEASE_SECONDS: leaseSeconds });
const start = async (study) =>
  (await server.api('post', 'jobs').send({ name: 'A job', study }).expect(202)).body.id;
const watch = (id, isReady = hasEnded) => until(() => server.get(`jobs/${id}`), isReady);
const resultOf = async (id) => (await server.get(`studies/${(await watch(id)).studyId}`)).result;

beforeAll(async () => (expected = asJson(await runStudy(STUDY))));
beforeEach(async () => (env.DATABASE_URL = await newDatabase()));

test('one of two workers is killed in mid-job, and the result is that of one machine', async () => {
  const [doomed] = await Promise.all([startWorker(), startWorker(), startServer()]);
  const id = await start(STUDY);
  await watch(id, ({ progress }) => progress > 0.2);
  await doomed.stop('SIGKILL');
  expect((await server.get(`jobs/${id}`)).state).toBe('running');
  expect(await resultOf(id)).toEqual(expected);
});

test('a job outlives its server and a worker that leaves, and a cancelled one frees the worker', async () => {
  await startServer();
  // With so long a lease, the job only ends if the worker hands its part back.
  const worker = await startWorker('600');
  const id = await start(STUDY);
  await watch(id, ({ progress }) => progress > 0.2);
  await server.stop('SIGKILL');
  expect(await worker.stop()).toBe(0);
  await Promise.all([startServer(), startWorker()]);
  expect(await resultOf(id)).toEqual(expected);

  const endless = await start(ENDLESS);
  await watch(endless, ({ progress }) => progress > 0);
  await server.api('post', `jobs/${endless}/cancel`).expect(200);
  expect((await resultOf(await start(HOME))).kind).toBe('home-schedule');
  expect(await server.stop()).toBe(0);
});
