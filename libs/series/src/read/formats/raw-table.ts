import { type ReadOptions, Refusal } from '@gridhull/contracts';
import { type Notes, quoted } from '../notes';
import type { Row, Separator } from '../rows';

/** A file as rows of text, before any header, time or number is looked for. */
export interface RawTable {
  rows: Row[];
  /** Of delimited text only. */
  separator?: Separator;
  /** Where the format fixes it. */
  decimal?: 'point' | 'comma';
  notes: Notes;
  /** What `Row.line` counts where the source has no lines, as a clause for messages. */
  lineMeans?: string;
  /** What a named layout implies. The user's options win. */
  implied?: ReadOptions;
}

/** Notes from findings by topic; an undefined finding is left out. */
export const notesOf = (findings: Record<string, string | undefined>, warnings: string[] = []): Notes => ({
  understood: Object.entries(findings).flatMap(([topic, finding]) => (finding ? [{ topic, finding }] : [])),
  warnings,
});

/** The sheet or list with the wanted name, or with a unique part of it. Without a wish there must be just one. */
export function chooseSheet<T extends { name: string }>(all: T[], noun: string, wanted?: string): T {
  const named = (fits: (name: string, part: string) => boolean): T[] =>
    all.filter(({ name }) => fits(name.toLowerCase(), (wanted ?? '').trim().toLowerCase()));
  const whole = named((name, part) => name === part);
  const found = whole.length > 0 ? whole : named((name, part) => name.includes(part));
  if (found.length === 1) return found[0];
  const choices = all.slice(0, 100).map(({ name }) => name);
  const cause = wanted
    ? `${found.length > 0 ? 'more than one' : 'no'} ${noun} is called ${quoted(wanted)}`
    : `the file has ${all.length} ${noun}s`;
  const rest = all.length > choices.length ? ` and ${all.length - choices.length} more` : '';
  throw new Refusal({
    field: 'sheet',
    message: `${cause}; choose one of ${choices.map(quoted).join(', ')}${rest}`,
    choices,
  });
}
