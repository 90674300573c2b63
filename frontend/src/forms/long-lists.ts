import type { SelectProps } from '@mantine/core';

const MOST_OPTIONS = 50;

/** Makes a picker with so many options one that is searched by typing, as drawing them all takes seconds. */
export const searchAmong = (options: number): Partial<SelectProps> =>
  options > MOST_OPTIONS
    ? {
        searchable: true,
        limit: MOST_OPTIONS,
        nothingFoundMessage: 'Nothing matches',
        onFocus: (event) => event.currentTarget.select(),
      }
    : {};
