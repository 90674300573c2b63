import { costAt, runStudy } from '@gridhull/studies/portable';
import { costField } from './cost-field';

test("each cell of the shading has the cost at the cell's centre", async () => {
  const result = await runStudy({
    kind: 'cost-curve',
    window: { start: '2026-01-05', end: '2026-01-06', stepMinutes: 240, timeZone: 'UTC' },
    load: [0.3, 0.8, 0.5, 1.1, 2.4, 0.9],
    battery: { capacity: 6, maxCharge: 2, maxDischarge: 2, chargeEfficiency: 0.9 },
    tariff: { price: 0.2, periods: [{ name: 'Peak', from: '16:00', to: '20:00', price: 0.4 }] },
    vary: [
      { parameter: 'levelSlope', from: 0, to: 0.2 },
      { parameter: 'price', period: 'Peak', from: 0.1, to: 0.5 },
    ],
  });
  expect(result.regions.length).toBeGreaterThan(3);
  costField(result, 20).forEach((cost, cell) => {
    const centre = [0.01 * ((cell % 20) + 0.5), 0.1 + 0.02 * (Math.floor(cell / 20) + 0.5)];
    expect(cost).toBeCloseTo(costAt(result, centre), 9);
  });
});
