import type { GapFill } from '@gridhull/contracts';
import type { ReactNode } from 'react';
import { type FieldProps, SelectField } from './fields';

const FILLS: { value: GapFill; label: string }[] = [
  { value: 'line', label: 'With a straight line' },
  { value: 'previous-day', label: 'From the day before' },
  { value: 'zero', label: 'With zero' },
];

export function FillField(props: FieldProps): ReactNode {
  return <SelectField {...props} placeholder="Do not fill" data={FILLS} clearable />;
}
