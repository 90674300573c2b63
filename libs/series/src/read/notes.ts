import { type Reading, Refusal } from '@gridhull/contracts';

/** Where each stage records what it decided and what it doubts. */
export type Notes = Pick<Reading, 'understood' | 'warnings'>;

export const lineRefusal = (line: number, message: string): Refusal =>
  new Refusal({ line, message: `line ${line}: ${message}` });

/** A file's text for a message. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
