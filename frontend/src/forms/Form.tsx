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
  useState,
  useSyncExternalStore,
} from 'react';
import { ApiError } from '../api';
import { fieldOf, type FormState, FormStore } from './form-store';
import { valueAt } from './paths';
import { faultInWords, messageInWords, sentence } from './wording';

const FormContext = createContext<FormStore | undefined>(undefined);

function useForm(): FormStore {
  const form = use(FormContext);
  if (!form) throw new Error('A field must be inside a Form');
  return form;
}

/** Renders again only when the part that `select` picks is another. */
function useFormPart<Part>(select: (state: FormState) => Part): Part {
  const form = useForm();
  return useSyncExternalStore(form.subscribe, () => select(form.state));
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
  const input = { value, faults, onChange: (next: unknown) => onChange(next as Value) };
  const [form] = useState(() => new FormStore(input));
  useLayoutEffect(() => form.receive(input));
  return <FormContext value={form}>{children}</FormContext>;
}

/** Sets a part of the form's value without following it. */
export function useSetter<Value>(path: string): (value: Value | undefined) => void {
  const form = useForm();
  return useCallback((part) => form.set(path, part), [form, path]);
}

/** A part of the form's value. It is undefined while its field is empty. */
export function useValue<Value>(path: string): [Value | undefined, (value: Value | undefined) => void] {
  return [useFormPart(({ value }) => valueAt(value, path) as Value | undefined), useSetter(path)];
}

export const useFaults = (): Fault[] => useFormPart(({ faults }) => faults);

const messagesAt = (path: string, { faults, fields }: Pick<FormState, 'faults' | 'fields'>): string[] =>
  faults
    .filter((fault) => fieldOf(fields, fault)?.path === path)
    .map((fault) => messageInWords(fault, fields));

/** Claims the faults at and below `path`. The answer is the props for the input that shows them. */
export function useFault(path: string, label: string): { id: string; error?: string } {
  const form = useForm();
  const id = useId();
  useLayoutEffect(() => form.show({ id, path, label }), [form, id, path, label]);
  const error = useFormPart((state) => messagesAt(path, state).map(sentence).join('. '));
  return { id, error: error || undefined };
}

/** Every fault, with a link to its field where that is on the screen. */
export function FormFaults({ title = 'This needs a change' }: { title?: string }): ReactNode {
  const faults = useFaults();
  const fields = useFormPart((state) => state.fields);
  if (faults.length === 0) return null;
  const marked = new Set(
    faults.map((fault) => fieldOf(fields, fault)).filter((field) => field !== undefined),
  );
  return (
    <Alert color="red" title={title} icon={<IconAlertCircle />}>
      {faults
        .filter((fault) => !fieldOf(fields, fault))
        .map((fault, index) => (
          <Text key={index} size="sm">
            {faultInWords(fault, fields)}
          </Text>
        ))}
      {[...marked].map(({ id, path, label }) => (
        <Text key={id} size="sm">
          <Anchor
            component="button"
            type="button"
            inherit
            c="inherit"
            fw={600}
            underline="always"
            onClick={() => document.getElementById(id)?.focus()}
          >
            {label}
          </Anchor>
          : {messagesAt(path, { faults, fields }).join('; ')}
        </Text>
      ))}
    </Alert>
  );
}
