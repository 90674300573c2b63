import { lineRefusal, quoted } from '@gridhull/series';

export interface MatrixRow {
  line: number;
  values: number[];
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

/** The lines of a MATLAB file, with its comments blanked. */
export function codeLines(text: string): string[] {
  let depth = 0;
  return text.split(/\r\n?|\n/).map((line) => {
    if (line.trim() === '%{') depth++;
    if (line.trim() === '%}' && depth > 0) depth--;
    return depth > 0 ? '' : line.split(/[%#]/, 1)[0];
  });
}

function numberOf(word: string, line: number): number {
  if (/^[+-]?inf$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  if (/^nan$/i.test(word)) return NaN;
  if (!NUMBER.test(word)) throw lineRefusal(line, `${quoted(word)} is not a number; write its value`);
  return Number(word.replace(/d/i, 'e'));
}

/** The rows of `mpc.NAME = [ … ]`. The file is never run, so code that changes the matrix is refused. */
export function readMatrix(lines: string[], name: string): MatrixRow[] | undefined {
  const assignment = new RegExp(`^\\s*(?:\\w+\\.)?${name}\\s*(?:\\([^=]*)?=(?!=)`);
  const [start, again] = lines.flatMap((line, index) => (assignment.test(line) ? [index] : [])) as (
    number | undefined
  )[];
  if (start === undefined) return undefined;
  const computed = /^[^(=]*=\s*\[/.test(lines[start]) ? again : start;
  if (computed !== undefined)
    throw lineRefusal(
      computed + 1,
      `${name} is changed by code, which is not run here; load the case in MATPOWER and write it with savecase`,
    );

  const rows: MatrixRow[] = [];
  let row: MatrixRow | undefined;
  for (let index = start; index < lines.length; index++) {
    const text = index === start ? lines[index].slice(lines[index].indexOf('[') + 1) : lines[index];
    const [code, ...continued] = text.split('...');
    for (const word of code.match(/[;\]]|[^\s,;\]]+/g) ?? []) {
      if (word === ']') {
        if (/\]\s*[^\s;,]/.test(code))
          throw lineRefusal(index + 1, `${name} is changed after its bracket; write its values`);
        return rows;
      }
      if (word === ';') row = undefined;
      else {
        if (!row) rows.push((row = { line: index + 1, values: [] }));
        row.values.push(numberOf(word, index + 1));
      }
    }
    if (continued.length === 0) row = undefined;
  }
  throw lineRefusal(start + 1, `${name} has no closing bracket; the file may be cut short`);
}
