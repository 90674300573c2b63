import { setTimeout as sleep } from 'node:timers/promises';

/** Made-up homes that all differ, so that one lost or counted twice changes every sum. */
export const portfolioOf = (homes, end = '2026-03-01T00:00') => ({
  kind: 'portfolio',
  window: { start: '2026-01-05T00:00', end, stepMinutes: 60, timeZone: 'Europe/Berlin' },
  battery: { capacity: 5, maxCharge: 2, maxDischarge: 2 },
  tariffs: [
    { name: 'flat', price: 0.3 },
    {
      name: 'evening',
      price: 0.2,
      levelSlope: 0.02,
      periods: [{ name: 'peak', from: '17:00', to: '21:00', price: 0.45 }],
    },
  ],
  homes: Array.from({ length: homes }, (_, i) => ({ name: `home ${i}`, load: 0.3 + Math.sqrt(i) / 7 })),
});

/** Takes minutes, so no test waits for its end. */
export const ENDLESS = portfolioOf(20_000, '2027-01-05T00:00');

export const asJson = (value) => JSON.parse(JSON.stringify(value));

/** The first answer of `look` that passes `isReady`. */
export async function until(look, isReady) {
  const deadline = Date.now() + 45_000;
  for (;;) {
    const answer = await look();
    if (isReady(answer)) return answer;
    if (Date.now() > deadline) throw new Error(`still waiting, at ${JSON.stringify(answer)}`);
    await sleep(10);
  }
}

export const hasEnded = ({ state }) => state !== 'queued' && state !== 'running';
