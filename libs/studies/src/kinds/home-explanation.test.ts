import { clockSpan, daysOf, explainSchedule, runStudy, summarise } from '../portable';

/** Four steps of six hours a day. */
const study = (changes = {}) => ({
  kind: 'home-schedule' as const,
  window: { start: '2026-01-05', end: '2026-01-06', stepMinutes: 360, timeZone: 'Europe/Berlin' },
  load: 1,
  battery: { capacity: 5, maxCharge: 2, maxDischarge: 2, dischargeEfficiency: 0.8, wearCost: 0.025 },
  tariff: { currency: 'EUR', price: [0.2, 0.1, 0.15, 0.5] },
  ...changes,
});
const sentences = async (changes = {}) =>
  explainSchedule(await runStudy(study(changes))).map(({ why }) => why);

test('each stretch has a sentence with the prices that decide it', async () => {
  expect(await sentences()).toEqual([
    'It keeps its room for 06:00, when charging costs 0.1 EUR a kWh, against 0.2 now.',
    'A kWh bought now costs 0.15 EUR after losses and wear, and from 18:00 it is worth 0.5; it ends full.',
    'It keeps its energy for 18:00, when a kWh is worth 0.5 EUR, against 0.15 now.',
    'Each kWh saves 0.5 EUR, and the last charge, from 06:00, cost 0.15 after losses and wear; it ends empty.',
  ]);
});

test('the summary has the stretches, and the result only on request', async () => {
  const result = await runStudy(study());
  expect(result.stretches).toBeUndefined();
  expect(summarise(result)).toMatch(/18:00 to 24:00 +Supplies the home, 4 kWh\n +Each kWh saves 0.5 EUR/);
  const { stretches } = await runStudy(study({ explain: true }));
  expect(stretches).toEqual(explainSchedule(JSON.parse(JSON.stringify(result))));
});

test('a switch, a grid limit and a demand charge are named', async () => {
  expect((await sentences({ chargeFromGrid: false }))[0]).toContain('charging from the grid is switched off');
  expect((await sentences({ grid: { maxImport: 1.25 } }))[0]).toContain(
    'import limit of 1.25 kW holds it back',
  );
  for (const why of await sentences({ tariff: { price: [0.2, 0.1, 0.15, 0.5], demandCharge: 1 } }))
    expect(why).toContain("weighs the tariff's demand charge");
});

test('a battery that is emptied for nothing says that it makes room', async () => {
  const battery = { capacity: 12, initialEnergy: 12, maxCharge: 2, maxDischarge: 2 };
  const [first] = await sentences({ load: 0, battery, tariff: { price: [0.1, -0.1, 0.1, 0.1] } });
  expect(first).toMatch(
    /^It makes room for 06:00: a kWh is worth only 0 now, but refilling then costs -0.1;/,
  );
});

test("one day of several is explained, with another day's date where the reason lies there", async () => {
  const result = await runStudy(
    study({
      window: { start: '2026-03-28', end: '2026-03-30', stepMinutes: 60, timeZone: 'Europe/Berlin' },
      tariff: { price: Array.from({ length: 47 }, (_, step) => (step < 24 ? 0.1 : 0.5)) },
    }),
  );
  const days = daysOf(result, 47);
  expect(days.map(({ from, to }) => to - from)).toEqual([24, 23]);
  const [[charging], [supplying]] = days.map((day) => explainSchedule(result, day));
  expect(charging.why).toContain('from 2026-03-29 00:00 it is worth 0.5');
  expect([supplying.action, clockSpan(result, supplying)]).toEqual(['supplies-home', '00:00 to 24:00']);
});
