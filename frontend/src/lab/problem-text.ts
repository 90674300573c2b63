import { type Fault, Refusal, type Study, studySchema, validate } from '@gridhull/contracts';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { isLabStudy, type LabStudy, STUDY_KINDS } from '../studies/kinds';

/** JSON with a row of a matrix on each line. No string holds a raw line break, so none is touched. */
export const problemText = (study: Study): string =>
  JSON.stringify(study, null, 2).replace(/\[\n[-+\d.e,\s]+\]/g, (row) =>
    row.replace(/\s/g, '').replaceAll(',', ', '),
  );

function checkSyntax(text: string): void {
  const onError = (code: number, _offset: number, _length: number, row: number, column: number): never => {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new Refusal({
      line: row + 1,
      message: `not valid JSON at line ${row + 1}, column ${column + 1}: ${cause}`,
    });
  };
  visit(text, { onError }, { disallowComments: true });
}

export function readProblem(text: string): { study?: LabStudy; faults: Fault[] } {
  try {
    if (!text.trim()) throw new Refusal({ message: 'paste a problem here, or choose an example' });
    checkSyntax(text);
    const study = JSON.parse(text) as Study;
    validate(studySchema, study);
    if (isLabStudy(study)) return { study, faults: [] };
    throw new Refusal({
      field: 'kind',
      message: `"${study.kind}" belongs on the page ${STUDY_KINDS[study.kind].title}`,
    });
  } catch (error) {
    if (error instanceof Refusal) return { faults: error.faults };
    // Thousands of open brackets overflow the scanner's stack.
    return { faults: [{ message: 'not valid JSON; check its brackets and quotes' }] };
  }
}
