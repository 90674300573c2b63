import { WEEKDAYS } from '@gridhull/contracts';

export const DAYS = WEEKDAYS.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));
export const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'
  .split(' ')
  .map((label, index) => ({ value: index + 1, label }));
