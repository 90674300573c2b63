import { type Fault, Refusal, type Study, validateStudy } from '@gridhull/contracts';
import { parseJson } from '@gridhull/series';
import { isLabStudy, type LabStudy, STUDY_KINDS } from '../studies/kinds';

/** JSON with a row of a matrix on each line. No string holds a raw line break, so none is touched. */
export const problemText = (study: Study): string =>
  JSON.stringify(study, null, 2).replace(/\[\n[-+\d.e,\s]+\]/g, (row) =>
    row.replace(/\s/g, '').replaceAll(',', ', '),
  );

export function readProblem(text: string): { study?: LabStudy; faults: Fault[] } {
  try {
    if (!text.trim()) throw new Refusal({ message: 'paste a problem here, or choose an example' });
    const study = parseJson(text) as Study;
    validateStudy(study);
    if (isLabStudy(study)) return { study, faults: [] };
    throw new Refusal({
      field: 'kind',
      message: `"${study.kind}" belongs on the page ${STUDY_KINDS[study.kind].title}`,
    });
  } catch (error) {
    if (error instanceof Refusal) return { faults: error.faults };
    throw error;
  }
}
