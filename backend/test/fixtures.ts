import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(__dirname, '..', '..');

/** Inside the checkout, so that a bundle placed there finds node_modules. */
export function scratchFolder() {
  mkdirSync(join(root, '.tmp'), { recursive: true });
  return mkdtempSync(join(root, '.tmp', 'backend-'));
}

export const LOAD_CSV = `Time,Load (kW),Load P10 (kW),Load P90 (kW)
2026-01-05 00:00,1,0.5,1.5
2026-01-05 01:00,2,1.25,2.5
2026-01-05 02:00,,,
2026-01-05 03:00,0.1,0,0.3
`;

export const PRICE_CSV = `Time,Price (EUR/MWh)
2026-01-05T00:00+01:00,100
2026-01-05T01:00+01:00,300
`;

/** The battery moves 1 kWh to the cheap hour: 2 kWh at 0.1 and 1 kWh at 0.3 cost 0.5. */
export const HOME = {
  kind: 'home-schedule',
  window: { start: '2026-01-05T00:00', end: '2026-01-05T02:00', stepMinutes: 60, timeZone: 'Europe/Berlin' },
  load: [1, 2],
  battery: { capacity: 1, maxCharge: 5, maxDischarge: 5 },
  tariff: { price: [0.1, 0.3] },
};
