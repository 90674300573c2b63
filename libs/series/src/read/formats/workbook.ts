import { Refusal } from '@gridhull/contracts';
import { counted } from '../../refusals';
import { FILE_LIMITS } from '../limits';
import { addRow, checkCellCount, checkWidth, type Row, trimmedCell } from '../rows';
import { chooseSheet, notesOf, type RawTable } from './raw-table';
import { type DateSystem, numberText, readStyles, type Shown } from './workbook-dates';
import { damagedWorkbook, openParts, type Parts } from './workbook-parts';
import type { Attributes } from './xml';

interface Worksheet {
  name: string;
  part: string;
  hidden: boolean;
}

interface Contents {
  sheets: Worksheet[];
  system: DateSystem;
  stringsPart?: string;
  stylesPart?: string;
}

async function readContents(parts: Parts): Promise<Contents> {
  const contents: Contents = { sheets: [], system: 1900 };
  const sheetParts = new Map<string | undefined, string>();
  await parts.visit('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type = '', Target = '' }) {
      const part = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      if (!parts.has(part)) return;
      if (Type.endsWith('/worksheet')) sheetParts.set(Id, part);
      if (Type.endsWith('/sharedStrings')) contents.stringsPart = part;
      if (Type.endsWith('/styles')) contents.stylesPart = part;
    },
  });
  const taken = new Set<string>();
  await parts.visit('xl/workbook.xml', {
    open(tag, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (tag === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) contents.system = 1904;
      if (tag !== 'sheet') return;
      const part = sheetParts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (!part || taken.has(part.toLowerCase())) return;
      taken.add(part.toLowerCase());
      contents.sheets.push({ name, part, hidden: state !== 'visible' });
    },
  });
  return contents;
}

/** `rPh` holds the pronunciation of Japanese text, which is no part of the cell. */
const isCellText = (tag: string, parents: string[]): boolean => tag === 't' && parents.at(-1) !== 'rPh';

async function readStrings(parts: Parts, part: string): Promise<string[]> {
  const strings: string[] = [];
  let runs = '';
  await parts.visit(part, {
    close(tag, text, parents) {
      if (isCellText(tag, parents)) runs += text;
      if (tag !== 'si') return;
      if (strings.push(runs) > FILE_LIMITS.cells) throw damagedWorkbook('it has too many texts');
      runs = '';
    },
  });
  return strings;
}

async function hasValues(parts: Parts, { part }: Worksheet): Promise<boolean> {
  let found = false;
  await parts.visit(part, {
    open: (tag) => void (found ||= tag === 'v' || tag === 'is'),
    isDone: () => found,
  });
  return found;
}

/** `C7` is in column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

async function readCells(parts: Parts, sheet: Worksheet, contents: Contents): Promise<RawTable> {
  const strings = contents.stringsPart ? await readStrings(parts, contents.stringsPart) : [];
  const styles: Shown[] = contents.stylesPart ? await readStyles(parts, contents.stylesPart) : [];
  const rows: Row[] = [];
  let cells: string[] = [];
  let cell: Attributes = {};
  let [line, column, cellCount, uncalculated] = [0, -1, 0, 0];
  let [content, isFormula, hasFractions] = ['', false, false];

  function cellText(): string {
    const { t: type = 'n', s: style } = cell;
    if (type === 's') {
      if (!(Number(content) in strings)) throw damagedWorkbook(`a text of row ${line} is missing`);
      return strings[Number(content)].replaceAll('_x000D_', '');
    }
    if (type === 'b') return content === '1' ? 'TRUE' : 'FALSE';
    if (type === 'd') return content.replace('T', ' ').replace(/(\.\d+)?Z?$/, '');
    const value = Number(content);
    if (type !== 'n' || !Number.isFinite(value)) return content;
    const shown = styles[Number(style ?? 0)] ?? 'number';
    hasFractions ||= shown === 'number' && !Number.isInteger(value);
    return numberText(value, shown, contents.system);
  }

  await parts.visit(sheet.part, {
    open(tag, attributes) {
      if (tag === 'row') [line, column, cells] = [Number(attributes.r) || line + 1, -1, []];
      if (tag !== 'c') return;
      cell = attributes;
      column = Math.max(column + 1, columnOf(attributes.r ?? ''));
      content = '';
      isFormula = false;
    },
    close(tag, text, parents) {
      if (tag === 'v' || isCellText(tag, parents)) content += text;
      else if (tag === 'f') isFormula = true;
      else if (tag === 'c' && content.trim() !== '') {
        checkWidth(column + 1, line);
        while (cells.length < column) cells.push('');
        cells.push(trimmedCell(cellText(), line));
      } else if (tag === 'c' && isFormula && cell.t !== 'str') uncalculated++;
      else if (tag === 'row') {
        checkCellCount((cellCount += cells.length), line);
        addRow(rows, line, cells);
      }
    },
  });
  const warnings =
    uncalculated > 0
      ? [
          `${counted(uncalculated, 'formula')} without a saved result read as empty; recalculate and save again`,
        ]
      : [];
  return {
    rows,
    // Numbers that are all stored as text may have either mark.
    ...(hasFractions && { decimal: 'point' }),
    notes: notesOf(
      { Format: 'xlsx workbook, whose row numbers serve as lines', Sheet: sheet.name },
      warnings,
    ),
  };
}

/** One sheet of an xlsx workbook. Empty sheets are passed over, and hidden ones unless they are asked for. */
export async function readWorkbook(bytes: Uint8Array, wanted?: string): Promise<RawTable> {
  const parts = await openParts(bytes);
  const contents = await readContents(parts);
  const filled: Worksheet[] = [];
  for (const sheet of contents.sheets)
    if ((wanted || !sheet.hidden) && (await hasValues(parts, sheet))) filled.push(sheet);
  if (filled.length === 0) throw new Refusal({ message: 'the workbook is empty' });
  return readCells(parts, chooseSheet(filled, 'sheet', wanted), contents);
}
