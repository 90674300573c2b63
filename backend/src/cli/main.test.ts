import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runStudy } from '@gridhull/studies';
import { builtCommand, refusal } from '../../test/built-command';
import { HOME, LOAD_CSV, root } from '../../test/fixtures';
import { portfolioOf } from '../../test/long-studies';

const { folder, gridhull, serve } = builtCommand();

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const load = write('load.csv', LOAD_CSV);

it('runs a study that has a byte-order mark and a file beside it', async () => {
  const study = write('home.json', `\uFEFF${JSON.stringify({ ...HOME, load: { file: 'load.csv' } })}`);
  const { status, stdout } = await gridhull('run', study, '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).cost).toBeCloseTo(0.5, 12);
});

it('reads two lists of one file in one study', async () => {
  const list = (name, values) =>
    values.map((value, hour) => ({ time: `2026-01-05T0${hour}:00+01:00`, [name]: value }));
  write('lists.json', JSON.stringify({ house: list('load_kw', [1, 2]), roof: list('pv_kw', [0.5, 0]) }));
  const [house, roof] = ['house', 'roof'].map((sheet) => ({ file: 'lists.json', sheet }));
  const study = write('sheets.json', JSON.stringify({ ...HOME, load: house, pv: roof }));
  const { stdout, stderr } = await gridhull('run', study, '--json');
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).series).toMatchObject({ load: [1, 2], pv: [0.5, 0] });
});

it('prints a large table whole into a pipe', async () => {
  const window = { start: '2026-01-01', end: '2027-01-01', stepMinutes: 60, timeZone: 'UTC' };
  const study = write('year.json', JSON.stringify({ ...HOME, window, load: 1 / 3, tariff: { price: 0.2 } }));
  expect((await gridhull('run', study, '--csv')).stdout.trim().split('\n')).toHaveLength(1 + 8760);
});

it('prints only the series for read --json', async () => {
  const series = JSON.parse((await gridhull('read', load, '--time-zone', 'UTC', '--json')).stdout);
  expect(Object.keys(series)).toEqual(['start', 'stepMinutes', 'unit', 'values', 'lower', 'upper']);
  expect(series.values).toEqual([1, 2, null, 0.1]);
});

it('fills gaps for read --csv, and says so', async () => {
  const { stdout, stderr } = await gridhull(
    'read',
    load,
    '--time-zone',
    'Asia/Tokyo',
    '--fill',
    'zero',
    '--no-cumulative',
    '--csv',
  );
  expect(stdout).toMatch(/^time,Load \(kW\),.*\n2026-01-05.00:00(:00)?\+09:00,1,0.5,1.5\n.*\n.*,0,0,0\n/);
  expect(stderr).toContain('1 missing value, at 2026-01-05 02:00, filled with zero');
});

it.concurrent.each([
  [['read', load, '--year', 'next'], /--year.*"next"/],
  [['read', load, '--fill', 'mean'], /--fill/],
  [['read', load], /--time-zone/],
  [['read', load, '--stamps', 'middle'], /--stamps/],
  [['run', write('broken.json', '{\n"kind": home}')], /broken\.json.*line 2/],
  [['run', join(folder, 'absent.json')], /absent\.json.*no such file/],
  [['run', 'a.json', '--json', '--csv'], /cannot be used with/],
  [['serve', '--port', '70000'], /--port/],
  [[], /Usage/],
])('ends %j with status 2', async (words, pattern) => {
  expect(await gridhull(...words)).toEqual(refusal(pattern));
});

it('helps with status 0, and without Nest', async () => {
  expect(await gridhull('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples') });
  expect(readFileSync(join(folder, 'node', 'commands.js'), 'utf8')).not.toMatch(/@nestjs|typeorm/);
});

it('serves on loopback, refuses a port in use, and stops cleanly', async () => {
  const { api, origin, stop } = await serve();
  await api('post', 'examples').expect(200);
  expect(await gridhull('serve', '--port', new URL(origin).port)).toEqual(refusal(/--port.*already in use/));
  expect(await stop()).toBe(0);
});

it('gives the same portfolio with any number of workers', async () => {
  const study = portfolioOf(95, '2026-01-08T00:00');
  const path = write('portfolio.json', JSON.stringify(study));
  const stdout = `${JSON.stringify(await runStudy(study))}\n`;
  for (const workers of ['1', '2'])
    expect(await gridhull('run', path, '--json', '--workers', workers)).toEqual({
      status: 0,
      stdout,
      stderr: '',
    });
  expect(await gridhull('run', path, '--workers', '0')).toEqual(refusal(/--workers/));
});

it.each(['worker', 'copy-store'])('refuses %s without a database', async (command) => {
  expect(await gridhull(command)).toEqual(refusal(/DATABASE_URL: is not set/));
});

it('shows how a URDB rate is understood', async () => {
  const rate = join(root, 'data/urdb/demand.json');
  const [shown, json, other] = await Promise.all([
    gridhull('tariff', rate),
    gridhull('tariff', rate, '--json'),
    gridhull('tariff', rate, '--item', '2'),
  ]);
  expect(shown.stdout).toMatch(/Peak demand +7 USD\/kW, 10 above 5 kW; 16:00–21:00, mon/);
  expect(shown.stderr).toMatch(/^warning: .*reactive power/);
  expect(JSON.parse(json.stdout)).toMatchObject({ price: 0.08, demandCharge: 4 });
  expect(other).toEqual(refusal(/--item: must be from 1 to 1/));
});

it('shows a fleet in the unit asked for, and refuses a bad one by its line', async () => {
  const fleet = write('fleet.csv', 'name,max (MW),cost ($/MWh)\nCoal,500,30\n');
  expect((await gridhull('fleet', fleet)).stdout).toBe('Coal  0 to 500 MW; cost 30·v an hour\n');
  const { stdout } = await gridhull('fleet', fleet, '--unit', 'GW', '--json');
  expect(JSON.parse(stdout)).toEqual([{ name: 'Coal', max: 0.5, linearCost: 30_000 }]);
  expect(await gridhull('fleet', write('bad.csv', 'name,cost\nCoal,low'))).toEqual(refusal(/line 2: "low"/));
});

it('gives the same answer with bytecode that V8 rejects, and with none', async () => {
  const study = write('plain.json', JSON.stringify(HOME));
  const expected = await gridhull('run', study);
  expect(expected.status).toBe(0);
  const bytecode = join(folder, 'node', 'commands.bytecode');
  writeFileSync(bytecode, readFileSync(bytecode).fill(0, 4, 8)); // V8's version
  expect(await gridhull('run', study)).toEqual(expected);
  rmSync(bytecode);
  expect(await gridhull('run', study)).toEqual(expected);
});
