import type { Fault } from '@gridhull/contracts';
import { nearestPath, withValue } from './paths';

export interface ShownField {
  id: string;
  path: string;
  label: string;
}

export interface FormState {
  value: unknown;
  faults: Fault[];
  fields: ShownField[];
}

type FormInput = Pick<FormState, 'value' | 'faults'> & { onChange: (value: unknown) => void };

/** The field on the screen beside which a fault belongs. */
export function fieldOf(fields: ShownField[], fault: Fault): ShownField | undefined {
  const nearest = nearestPath(
    fields.map(({ path }) => path),
    fault.field,
  );
  return fields.find(({ path }) => path === nearest);
}

/** What a form's fields subscribe to, so that a change renders only the fields that it concerns. */
export class FormStore {
  state: FormState;
  private onChange: FormInput['onChange'];
  private readonly listeners = new Set<() => void>();

  constructor({ value, faults, onChange }: FormInput) {
    this.state = { value, faults, fields: [] };
    this.onChange = onChange;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  receive({ value, faults, onChange }: FormInput): void {
    this.onChange = onChange;
    const staysSound = faults.length === 0 && this.state.faults.length === 0;
    this.publish(staysSound ? { value } : { value, faults });
  }

  /** The fields learn of it at once: a typed-in box must not render the old value, and one event may set several paths. */
  set(path: string, part: unknown): void {
    const value = withValue(this.state.value, path, part);
    this.publish({ value });
    this.onChange(value);
  }

  show(field: ShownField): () => void {
    this.publish({ fields: [...this.state.fields, field] });
    return () => this.publish({ fields: this.state.fields.filter((other) => other !== field) });
  }

  private publish(change: Partial<FormState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
