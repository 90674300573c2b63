import { Meter } from '../meter';
import { planHome } from '../plan';
import type { HomePlan, HomeProblem } from '../problem';
import { type HomeFamily, homeAt } from './family';
import type { Point } from './form';
import { Region } from './polygon';

/** One solve inside the range, from which a critical region is read. */
export interface Probe {
  home: HomeProblem;
  plan: HomePlan;
  meter: Meter;
  /** A power this close to a limit is at it. */
  near: number;
  /** Starts as the whole range, and shrinks with each condition that is read. */
  region: Region;
}

export function probeAt(family: HomeFamily, point: Point, nearness: number): Probe {
  const home = homeAt(family, point);
  const { load, pv, battery } = home;
  let scale = Math.max(battery.maxCharge, battery.maxDischarge);
  for (let step = 0; step < load.length; step++)
    scale = Math.max(scale, Math.abs(load[step]), Math.abs(pv[step]));
  return {
    home,
    plan: planHome(home),
    meter: new Meter(home, family.home.battery),
    near: nearness * scale,
    region: new Region(family.range),
  };
}
