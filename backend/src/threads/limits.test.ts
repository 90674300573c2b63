import { HOME, LOAD_CSV } from '../../test/fixtures';
import { ENDLESS, portfolioOf, until } from '../../test/long-studies';
import { refused, testServer } from '../../test/test-server';
import { Settings } from '../settings';
import { RequestThreads } from './request-threads';

const { api, provider, restart, upload } = testServer();
const run = (study) => api('post', 'run').send(study);
const unanswered = (count) =>
  until(
    () => provider(RequestThreads).unanswered,
    (now) => now === count,
  );

test('while a study runs, health answers and a full queue gives 429; a client that leaves frees its thread', async () => {
  await restart({ GRIDHULL_RUN_THREADS: '1', GRIDHULL_RUN_QUEUE: '0' });
  const long = run(ENDLESS);
  long.end(() => undefined);
  await unanswered(1);
  await api('get', 'health').expect(200);
  await refused(run(HOME).expect('Retry-After', '2'), 429);
  await refused(api('post', 'studies').send({ name: 'Home', study: HOME }).expect('Retry-After', '2'), 429);
  long.abort();
  await unanswered(0);
  await run(HOME).expect(200);
});

test('a study is stopped at the time limit, and the one that waited behind it runs', async () => {
  await restart({ GRIDHULL_RUN_THREADS: '1', GRIDHULL_RUN_SECONDS: '1' });
  const stopped = refused(run(ENDLESS));
  await unanswered(1);
  await run(HOME).expect(200);
  expect((await stopped).message).toMatch('time limit of 1 s; run it as a job');
});

test('a study is stopped at the memory limit, and the next one runs', async () => {
  await restart({ GRIDHULL_RUN_THREADS: '1', GRIDHULL_STUDY_MEGABYTES: '16' });
  expect((await refused(run(portfolioOf(100_000)))).message).toMatch('memory limit of 16 MB');
  await run(HOME).expect(200);
});

test('reading a file is stopped at its memory limit, and the next one is read', async () => {
  await restart({ GRIDHULL_FILE_MEGABYTES: '32' });
  const huge = LOAD_CSV + '2026-01-05 04:00,1,1,1\n'.repeat(1_000_000);
  const fields = { name: 'Load', timeZone: 'UTC' };
  expect((await refused(upload(huge, fields))).message).toMatch('memory limit of 32 MB; split the file');
  await upload(LOAD_CSV, fields).expect(201);
});

test.each(['0', '1.5', 'many', '9999999999'])('a limit of %s is refused by name', (text) => {
  process.env.GRIDHULL_RUN_SECONDS = text;
  expect(() => new Settings()).toThrow('GRIDHULL_RUN_SECONDS: must be a whole number from 1');
  delete process.env.GRIDHULL_RUN_SECONDS;
});
