import { printParseErrorCode, visit } from 'jsonc-parser';
import { FILE_LIMITS } from '../limits';
import { lineRefusal } from '../notes';
import { checkCellCount } from '../rows';

export type Scalar = string | number | boolean | null;
export type Json = Scalar | Branch;

/** An object, or without keys an array. Unlike `JSON.parse` it keeps lines, the order and repeated keys. */
export interface Branch {
  keys?: string[];
  values: Json[];
  /** The line on which each value starts. */
  lines: number[];
}

export const isBranch = (value: Json | undefined): value is Branch =>
  typeof value === 'object' && value !== null;

export const member = (object: Json | undefined, key: string): Json | undefined =>
  isBranch(object) && object.keys ? object.values[object.keys.indexOf(key)] : undefined;

/** JSON Lines, with an object on each line, become a list. */
const asOneValue = (text: string): string =>
  /^\s*\{.*\}[ \t]*[\r\n]+\{/.test(text.slice(0, 8192))
    ? `[${text.replace(/\}(?=[ \t]*[\r\n]+\{)/g, '},')}]`
    : text;

export function parseTree(text: string): Json {
  const open: Branch[] = [{ values: [], lines: [] }];
  const lastKeys: string[][] = [];
  let [values, branches] = [0, 0];
  const add = (value: Json, line: number): void => {
    checkCellCount(++values, line + 1);
    open[open.length - 1].values.push(value);
    open[open.length - 1].lines.push(line + 1);
  };
  const begin = (branch: Branch, line: number): void => {
    add(branch, line);
    if (open.push(branch) > FILE_LIMITS.nesting + 1)
      throw lineRefusal(
        line + 1,
        `the JSON is nested more than ${FILE_LIMITS.nesting} levels deep; flatten it`,
      );
    if (++branches > FILE_LIMITS.steps)
      throw lineRefusal(line + 1, `the JSON has more than ${FILE_LIMITS.steps} records and lists; split it`);
  };
  // Records share their list of keys and drop spare capacity, which would be most of their memory.
  const end = (): void => {
    const branch = open.pop() as Branch;
    const [{ keys }, last] = [branch, lastKeys[open.length]];
    branch.values = branch.values.slice();
    branch.lines = branch.lines.slice();
    if (!keys) return;
    const isSame = last?.length === keys.length && last.every((key, index) => key === keys[index]);
    branch.keys = lastKeys[open.length] = isSame ? last : keys.slice();
  };
  visit(
    asOneValue(text),
    {
      onObjectBegin: (_offset, _length, line) => begin({ keys: [], values: [], lines: [] }, line),
      onArrayBegin: (_offset, _length, line) => begin({ values: [], lines: [] }, line),
      onObjectProperty: (key) => void open[open.length - 1].keys?.push(key),
      onLiteralValue: (value: Scalar, _offset, _length, line) => add(value, line),
      onObjectEnd: end,
      onArrayEnd: end,
      onError(code, _offset, _length, line, character) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw lineRefusal(
          line + 1,
          `the JSON is damaged at character ${character + 1} (${cause}); correct it or download it again`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  return open[0].values[0];
}
