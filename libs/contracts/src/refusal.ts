/** One thing wrong with an input, and what to change. */
export interface Fault {
  /** The path of the field or the name of the option, such as `battery.capacity` or `timeZone`. */
  field?: string;
  /** The line of a file, counted from 1. */
  line?: number;
  /** The time step, counted from 0. */
  step?: number;
  message: string;
  /** Values of `field` that would settle an ambiguity. */
  choices?: string[];
}

const describe = ({ field, message }: Fault): string => (field ? `${field}: ${message}` : message);

/** Input that cannot be used, or a problem with no solution. Any other error is a fault of our own. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly faults: Fault[];

  constructor(faults: Fault | Fault[]) {
    const list = [faults].flat();
    super(list.map(describe).join('\n'));
    this.faults = list;
  }

  /** The same refusal, seen from the object that holds `parent`. */
  within(parent: string): Refusal {
    return new Refusal(
      this.faults.map((fault) => ({ ...fault, field: fault.field ? `${parent}.${fault.field}` : parent })),
    );
  }
}

/** Names a step in a message. A study passes local times; an engine on its own counts steps. */
export type StepNamer = (step: number) => string;
export const stepNumber: StepNamer = (step) => `step ${step + 1}`;

/** A number for a message: six significant digits, without rounding noise. */
export const figure = (value: number): string => String(Number(value.toPrecision(6)));
