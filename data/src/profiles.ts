import { DAY, HOUR, MINUTE, stepStart, type TimeGrid, wallClockAt } from '@gridhull/series';
import { drifting, seeded } from './random';

/** The middle of a step. */
export interface Moment {
  /** By the local clock. */
  hour: number;
  isWeekend: boolean;
  /** 1 in mid-January and −1 in mid-July. */
  winter: number;
  /** The sine of the sun's height, or 0 at night. */
  sun: number;
  /** The share of clear-sky sunlight that gets through. */
  clearness: number;
}

const RADIANS = Math.PI / 180;
const SITE = { latitude: 52 * RADIANS, longitude: 5 * RADIANS };

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** A bell of height 1 around an hour of the day. */
export function bell(hour: number, centre: number, width: number): number {
  const distance = Math.abs(hour - centre);
  return Math.exp(-((Math.min(distance, 24 - distance) / width) ** 2) / 2);
}

export function momentsOf(grid: TimeGrid, seed: number): Moment[] {
  const clouds = drifting(seeded(seed), Math.exp(-grid.stepMinutes / (14 * 60)));
  return Array.from({ length: grid.steps }, (_, step) => {
    const instant = stepStart(grid, step) + (grid.stepMinutes * MINUTE) / 2;
    const local = new Date(wallClockAt(instant, grid.timeZone));
    const dayOfYear = (instant - Date.UTC(local.getUTCFullYear(), 0, 1)) / DAY;
    const declination = -23.44 * RADIANS * Math.cos((2 * Math.PI * (dayOfYear + 10)) / 365);
    const hourAngle = 2 * Math.PI * ((instant % DAY) / DAY - 0.5) + SITE.longitude;
    const sun =
      Math.sin(SITE.latitude) * Math.sin(declination) +
      Math.cos(SITE.latitude) * Math.cos(declination) * Math.cos(hourAngle);
    const winter = Math.cos((2 * Math.PI * (dayOfYear - 15)) / 365);
    return {
      hour: (local.getTime() % DAY) / HOUR,
      isWeekend: local.getUTCDay() % 6 === 0,
      winter,
      sun: Math.max(0, sun),
      clearness: 0.12 + 0.88 / (1 + Math.exp(1.4 * clouds() + 0.5 * winter - 0.3)),
    };
  });
}

/** Output as a share of the panels' rating. */
export const pvShare = ({ sun, clearness }: Moment): number => 0.95 * sun ** 1.1 * clearness;

/** A family home in kW: a base, breakfast and supper, more in winter, and an appliance now and then. */
export function homeLoad(moments: Moment[], seed: number): number[] {
  const random = seeded(seed);
  const habits = drifting(random, 0.6);
  return moments.map(({ hour, isWeekend, winter }) => {
    const daytime = (isWeekend ? 0.45 : 0.12) * bell(hour, 13, 3);
    const usual = 0.22 + 0.55 * bell(hour, isWeekend ? 9 : 7.3, 1) + daytime + 1.25 * bell(hour, 19, 1.9);
    const appliance = hour > 8 && hour < 22 && random() < 0.05 ? 0.8 + 1.2 * random() : 0;
    return usual * (1 + 0.25 * winter) * Math.exp(0.18 * habits()) + appliance;
  });
}

/** One of many homes in kW: of its own size and hours, and some with a car that charges at night or on coming home. */
export function streetLoad(moments: Moment[], seed: number): number[] {
  const random = seeded(seed);
  const [size, later, car] = [0.5 + random(), 3 * random() - 1.5, random()];
  const charging = (hour: number): number => (car < 0.3 ? 3 * bell(hour, car < 0.15 ? 2 : 19, 1.2) : 0);
  const shifted = moments.map((moment) => ({ ...moment, hour: (moment.hour - later + 24) % 24 }));
  return homeLoad(shifted, seed + 1).map((load, step) => size * load + charging(shifted[step].hour));
}

/** A region in MW. */
export function gridLoad(moments: Moment[], seed: number): number[] {
  const noise = drifting(seeded(seed), 0.97);
  return moments.map(({ hour, isWeekend }) => {
    const activity = 230 * bell(hour, 9.5, 2.4) + 190 * bell(hour, 14, 2.8) + 310 * bell(hour, 19.3, 2.3);
    return (600 + activity * (isWeekend ? 0.7 : 1)) * (1 + 0.012 * noise());
  });
}

/** In EUR/MWh: dear at the two peaks of demand, and cheap or negative under a strong sun. */
export function spotPrices(moments: Moment[], seed: number): number[] {
  const market = drifting(seeded(seed), 0.96);
  return moments.map((moment) => {
    const { hour, isWeekend, winter } = moment;
    const peaks = 35 * bell(hour, 8, 1.5) + 65 * bell(hour, 19.5, 1.8);
    return 82 + 12 * winter + (isWeekend ? 0.6 * peaks - 14 : peaks) - 115 * pvShare(moment) + 15 * market();
  });
}
