import fc from 'fast-check';
import { convertBattery, convertFleet, fleetCsv, readFleet } from './index';

const read = (text, unit = 'MW', encoding = 'utf8') => readFleet(Buffer.from(text, encoding), unit);

describe('CSV', () => {
  it('reads any order, encoding, separator and decimal mark, and converts each column', async () => {
    const text =
      'Our plants\nCost [ct/kWh];PLANT;Pmax (GW);min_mw;Ramp rate MW/min;Fuel;Status\n4,5;Süd;1,2;100;2;gas;1\n9;Old;1;0;;oil;0';
    for (const encoding of ['utf8', 'latin1', 'utf16le'])
      expect(await read(text, 'MW', encoding)).toEqual({
        generators: [{ name: 'Süd', linearCost: 45, min: 100, max: 1200, rampLimit: 120 }],
        warnings: [expect.stringContaining('not used: "Fuel"'), expect.stringContaining('service: Old')],
      });
  });

  it('says where it assumes the unit', async () => {
    expect(await read('name,p_nom,marginal_cost\nA,5,0.125', 'kW')).toEqual({
      generators: [{ name: 'A', max: 5, linearCost: 0.125 }],
      warnings: [expect.stringMatching(/kW, kWh and hours are assumed for: "marginal_cost", "p_nom"/)],
    });
  });

  it.each([
    ['name,cost,max\nA,x,1\nB,1,1\nC,1,5 GW', /line 2: "x".*\nline 4: "5 GW"/],
    ['name,cost,min,max\nA,1,9,5', /line 2: the least output is above/],
    ['name,cost,max\nA,,5', /line 2: linearCost: is required/],
    ['name,cost,max\nA,1,5,5', /line 2: there are more cells/],
    ['name,cost ($/MMBtu)\nA,1', /line 1: the unit of/],
    ['name,cost,ramp (%/min)\nA,1,1', /line 1: the unit of/],
    ['name,cost (EUR/MWh),c0 (GBP/h)\nA,1,1', /one currency/],
    ['name,max,a,b,c\nA,1,1,1,1', /books differ/],
    ['name;cost;max\nA;3;1,200', /could be 1200 .* or 1.2/],
    ['name,cost points\nA,0:9|5:3', /line 2: .*convex/],
    ['name,cost', /no generator/],
    ['', /is empty/],
  ])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));

  it('reads back what it writes', () => {
    const size = fc.integer({ min: 1, max: 1e7 }).map((count) => count / 1000);
    const common = {
      name: fc.constantFrom('=SUM(A1)', 'Gas, "new"; 2', '東京', '12', '# 1'),
      min: fc.constantFrom(0, 1e-7, [0], [0, 0.001]),
      max: size,
      fixedCost: size,
      rampLimit: size,
      outages: size.map((max) => [{ from: '2026-04-20T06:00', to: '2026-04-21T00:00', max }]),
    };
    const generator = fc.oneof(
      fc.record(
        { ...common, linearCost: size.map((cost) => cost - 50), quadraticCost: size },
        { requiredKeys: ['name', 'linearCost'] },
      ),
      fc.record({
        ...common,
        marginalCost: size.map((cost) => [
          { output: 0, cost: -1 },
          { output: 2.5, cost },
        ]),
      }),
    );
    const property = fc.asyncProperty(
      fc.array(generator, { minLength: 1 }),
      fc.constantFrom('W', 'GW'),
      async (generators, unit) => {
        expect(await read(fleetCsv(generators, unit), unit)).toEqual({ generators, warnings: [] });
      },
    );
    return fc.assert(property, { seed: 1 });
  });
});

describe('MATPOWER', () => {
  const unit = (status, max, min, more = '') => `7 0 0 0 0 1 100 ${status} ${max} ${min} ${more}`;
  const matpower = (units, costs) =>
    `function mpc = mine\n% mpc.gen = [1];\nmpc.gen = [\n${units.join('; % note\n')}\n];\nmpc.gencost = [\n${costs.join(';\n')}];`;

  it('reads both cost models and ramps, and says what it leaves out', async () => {
    const { generators, warnings } = await read(
      matpower(
        [unit(1, 200, 50, '0 0 0 0 0 0 0 10 20'), unit(0, 9, 0), unit(1, 0, 0), unit(1, 60, -5)],
        ['2 500 0 4 0 0.01 20 300', '2 0 0 4 1 1 1 1', '2 0 0 1 0', '1 0 0 3 10 250 30 650 ...\n 60 1550'],
      ),
    );
    const points = [
      [10, 20],
      [30, 20],
      [30, 30],
      [60, 30],
    ].map(([output, cost]) => ({ output, cost }));
    expect(generators).toEqual([
      {
        name: 'G1 (bus 7)',
        linearCost: 20,
        quadraticCost: 0.01,
        fixedCost: 300,
        min: 50,
        max: 200,
        rampLimit: 40,
      },
      { name: 'G4 (bus 7)', marginalCost: points, fixedCost: 50, max: 60 },
    ]);
    expect(warnings.join('\n')).toMatch(/network is ignored.*\nStart-up.*\n.*G2.*\n.*G3.*\n.*negative.*G4/);
  });

  it.each([
    ['2 0 0 4 1 0 2 0', /line 7: the cost is cubic/],
    ['2 0 0 3 -1 2 0', /line 7: the cost is not convex/],
    ['1 0 0 3 0 0 5 50 9 60', /line 7: the cost is not convex/],
    ['2 0 0 3 1 2', /line 7: the cost lacks/],
    ['2 0 0 2 1/3 2', /line 7: "1\/3" is not a number/],
    ['2 0 0 2 1 2];\nmpc.gen(:, 9) = [5', /line 8: gen is changed by code/],
  ])('refuses the cost %j', (cost, message) =>
    expect(read(matpower([unit(1, 9, 0)], [cost]))).rejects.toThrow(message),
  );
});

it('converts powers and costs so that money stays the same', () => {
  const fleet = [
    {
      name: 'A',
      linearCost: 20,
      quadraticCost: 0.01,
      fixedCost: 3,
      min: [70],
      max: { forecast: 'a', scale: 2, add: 10 },
      rampLimit: 5,
    },
    { name: 'B', marginalCost: [{ output: 30, cost: 7 }], outages: [{ from: 'x', to: 'y', max: 9 }] },
  ];
  expect(convertFleet(fleet, 'MW', 'GW')).toEqual([
    {
      name: 'A',
      linearCost: 2e4,
      quadraticCost: 1e4,
      fixedCost: 3,
      min: [0.07],
      max: { forecast: 'a', scale: 2, add: 0.01 },
      rampLimit: 0.005,
    },
    {
      name: 'B',
      marginalCost: [{ output: 0.03, cost: 7000 }],
      outages: [{ from: 'x', to: 'y', max: 0.009 }],
    },
  ]);
  const battery = {
    capacity: 4,
    maxCharge: 1,
    maxDischarge: 2,
    chargeEfficiency: 0.9,
    wearCost: 5,
    wearCostQuadratic: 3,
  };
  expect(convertBattery(battery, 'MW', 'kW')).toEqual({
    capacity: 4000,
    maxCharge: 1000,
    maxDischarge: 2000,
    chargeEfficiency: 0.9,
    wearCost: 0.005,
    wearCostQuadratic: 3e-6,
  });
});
