import { lineRefusal, quoted } from '../notes';
import { findSeparator, type Separator, SEPARATORS, splitRows } from '../rows';
import { notesOf, type RawTable } from './raw-table';

const DECLARATION = /^"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n]|$)/i;

const isSeparator = (text: string): text is Separator => text in SEPARATORS;

/** Text with commas, semicolons or tabs. A first line such as `sep=;` settles which. */
export function readDelimited(text: string): RawTable {
  const [declaration = '', separator = findSeparator(text)] = DECLARATION.exec(text) ?? [];
  if (!isSeparator(separator))
    throw lineRefusal(1, `${quoted(separator)} is not a known separator; use commas, semicolons or tabs`);
  return {
    rows: splitRows(text.slice(declaration.length), separator),
    separator,
    notes: notesOf({ Separator: SEPARATORS[separator] }),
  };
}
