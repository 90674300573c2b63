import { LIMITS, Refusal } from '@gridhull/contracts';
import { printParseErrorCode, visit } from 'jsonc-parser';

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value; put names and text in double quotes',
  InvalidNumberFormat: 'this number is malformed',
  UnexpectedEndOfNumber: 'this number is incomplete',
  PropertyNameExpected: 'a name in double quotes is expected; remove a comma after the last field',
  ValueExpected: 'a value is expected; remove a comma after the last entry',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'remove what follows the end of the document',
  InvalidCommentToken: 'JSON has no comments; remove this one',
  UnexpectedEndOfString: 'a closing " is missing',
  InvalidEscapeCharacter: 'write a backslash as \\\\, or use / in a path',
};

/** `JSON.parse` gives no position for some errors, so a text that it rejects is scanned again. */
function syntaxRefusal(text: string): Refusal {
  const onError = (code: number, _offset: number, _length: number, row: number, column: number): never => {
    const cause = CAUSES[printParseErrorCode(code)] ?? 'this character is not allowed here';
    const line = row + 1;
    throw new Refusal({ line, message: `not valid JSON at line ${line}, column ${column + 1}: ${cause}` });
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof Refusal) return error;
    // Brackets hidden from `checkNesting` by a stray quote overflow the scanner's stack.
    if (!(error instanceof RangeError)) throw error;
  }
  return new Refusal({ message: 'not valid JSON; check its brackets and quotes' });
}

/** Looks at brackets before anything is built from them. */
function checkNesting(text: string): void {
  let [depth, isInText] = [0, false];
  for (const { 0: mark, index } of text.matchAll(/\\.|["[\]{}]/g)) {
    if (mark === '"') isInText = !isInText;
    else if (isInText) continue;
    else if (mark === ']' || mark === '}') depth--;
    else if (++depth > LIMITS.nesting) {
      const line = text.slice(0, index).split('\n').length;
      throw new Refusal({
        line,
        message: `lists and objects lie more than ${LIMITS.nesting} deep at line ${line}; check the brackets`,
      });
    }
  }
}

/** Windows PowerShell writes UTF-16 with a mark. The decoder drops the mark of each encoding. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** The JSON document in `source`, or a `Refusal` that names the line of the first syntax error. */
export function parseJson(source: Uint8Array | string): unknown {
  const text = typeof source === 'string' ? source : new TextDecoder(encodingOf(source)).decode(source);
  if (!text.trim()) throw new Refusal({ message: 'empty, where a JSON document is expected' });
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch {
    throw syntaxRefusal(text);
  }
}
