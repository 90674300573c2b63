import type { HomeFamily } from './family';
import type { Form } from './form';
import { Region } from './polygon';
import type { Probe } from './probe';
import { type StepLaw, stepLaw } from './step-law';
import { stateOf, STATES } from './step-state';

/** A family's step laws. Neighbouring regions differ in a step or two, so each law is derived once. */
export class LawBook {
  private readonly entries = new Map<number, { law: StepLaw | undefined; conditions: Form[] }>();
  private readonly range: Region;

  constructor(readonly family: HomeFamily) {
    this.range = new Region(family.range);
  }

  /** The law that a step follows in the probe's plan. The probe's region is narrowed to where it can. */
  lawOf(probe: Probe, step: number): StepLaw | undefined {
    const state = stateOf(probe, step);
    let entry = this.entries.get(step * STATES + state);
    if (!entry) {
      const conditions: Form[] = [];
      const require = (form: Form): void => void (this.range.implies(form) || conditions.push(form));
      entry = {
        law: stepLaw({ family: this.family, step, state, limits: probe.meter, require }),
        conditions,
      };
      this.entries.set(step * STATES + state, entry);
    }
    for (const condition of entry.conditions) probe.region.require(condition);
    return entry.law;
  }
}
