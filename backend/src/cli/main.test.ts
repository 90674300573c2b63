import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOME, LOAD_CSV, root, scratchFolder } from '../../test/fixtures';

const folder = scratchFolder();
const cli = join(folder, 'node', 'cli.js');
const env = { ...process.env, GRIDHULL_DATA_DIR: join(folder, 'store') };

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const gridhull = (...words) =>
  new Promise((done) =>
    execFile(process.execPath, [cli, ...words], { env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
const refusal = (pattern) => ({ status: 2, stdout: '', stderr: expect.stringMatching(pattern) });
const load = write('load.csv', LOAD_CSV);

beforeAll(() => execFileSync(process.execPath, [join(root, 'scripts/bundle.mjs'), join(folder, 'node')]));
afterAll(() => rmSync(folder, { recursive: true }));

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
  expect(readFileSync(cli, 'utf8')).not.toMatch(/@nestjs|typeorm/);
});

it('serves on loopback, refuses a port in use, and stops cleanly', async () => {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0'], { env });
  const exit = once(server, 'exit');
  try {
    const [origin, port] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:(\d+)/);
    expect((await fetch(`${origin}/api/v1/examples`, { method: 'POST' })).status).toBe(200);
    expect(await gridhull('serve', '--port', port)).toEqual(refusal(/--port.*already in use/));
  } finally {
    server.kill('SIGTERM');
  }
  expect(await exit).toEqual([0, null]);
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
