import { type Fault, Refusal } from '@gridhull/contracts';
import { Alert, Anchor, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import {
  createContext,
  type ReactNode,
  use,
  useCallback,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { ApiError } from '../api';
import { nearestPath, valueAt, withValue } from './paths';

interface ShownField {
  id: string;
  path: string;
  label: string;
}

interface FormState {
  value: unknown;
  set: (path: string, value: unknown) => void;
  faults: Fault[];
  /** The field on the screen beside which a fault belongs. */
  fieldOf: (fault: Fault) => ShownField | undefined;
  show: (field: ShownField) => () => void;
}

const FormContext = createContext<FormState | undefined>(undefined);

function useForm(): FormState {
  const form = use(FormContext);
  if (!form) throw new Error('A field must be inside a Form');
  return form;
}

/** The faults of any error; one that has none of its own becomes a single fault without a field. */
export function faultsOf(error: Error | null | undefined): Fault[] {
  if (!error) return [];
  const faults = error instanceof ApiError || error instanceof Refusal ? error.faults : [];
  return faults.length > 0 ? faults : [{ message: error.message }];
}

interface FormProps<Value> {
  value: Value;
  onChange: (value: Value) => void;
  faults?: Fault[];
  children: ReactNode;
}

/** Binds the fields inside it, each by its path, to a part of `value` and to that part's faults. */
export function Form<Value>({ value, onChange, faults = [], children }: FormProps<Value>): ReactNode {
  const [fields, setFields] = useState<ShownField[]>([]);
  // One event may set several paths before the next render.
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  const set = (path: string, part: unknown): void => {
    latest.current = withValue(latest.current, path, part) as Value;
    onChange(latest.current);
  };
  const show = useCallback((field: ShownField) => {
    setFields((shown) => [...shown, field]);
    return () => setFields((shown) => shown.filter((other) => other !== field));
  }, []);
  const fieldOf = (fault: Fault): ShownField | undefined => {
    const nearest = nearestPath(
      fields.map(({ path }) => path),
      fault.field,
    );
    return fields.find(({ path }) => path === nearest);
  };
  return <FormContext value={{ value, set, faults, fieldOf, show }}>{children}</FormContext>;
}

/** A part of the form's value. It is undefined while its field is empty. */
export function useValue<Value>(path: string): [Value | undefined, (value: Value | undefined) => void] {
  const { value, set } = useForm();
  return [valueAt(value, path) as Value | undefined, (part) => set(path, part)];
}

const sentence = (message: string): string => message.charAt(0).toUpperCase() + message.slice(1);

/** Claims the faults at and below `path`. The answer is the props for the input that shows them. */
export function useFault(path: string, label: string): { id: string; error?: string } {
  const { faults, fieldOf, show } = useForm();
  const id = useId();
  useLayoutEffect(() => show({ id, path, label }), [show, id, path, label]);
  const own = faults.filter((fault) => fieldOf(fault)?.path === path);
  return { id, error: own.map(({ message }) => sentence(message)).join('. ') || undefined };
}

/** The faults that have no field on the screen, and a link to each field that has one. */
export function FormFaults({ title = 'This needs a change' }: { title?: string }): ReactNode {
  const { faults, fieldOf } = useForm();
  if (faults.length === 0) return null;
  const marked = new Set(faults.map(fieldOf).filter((field) => field !== undefined));
  return (
    <Alert color="red" title={title} icon={<IconAlertCircle />}>
      {faults
        .filter((fault) => !fieldOf(fault))
        .map(({ field, message }, index) => (
          <Text key={index} size="sm">
            {field ? `${field}: ${message}` : sentence(message)}
          </Text>
        ))}
      {[...marked].map(({ id, label }) => (
        <Text key={id} size="sm">
          See the message at{' '}
          <Anchor
            component="button"
            type="button"
            inherit
            underline="always"
            onClick={() => document.getElementById(id)?.focus()}
          >
            {label}
          </Anchor>
          .
        </Text>
      ))}
    </Alert>
  );
}
