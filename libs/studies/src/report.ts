import type { StudyResult } from '@gridhull/contracts';
import { type Table, tableCsv } from '@gridhull/series';
import { kindOf } from './kinds/registry';

/** A row a step, or a row a region. */
export const resultTable = (result: StudyResult): Table => kindOf(result.kind).table(result);

export const resultCsv = (result: StudyResult): string => tableCsv(resultTable(result));

/** The main figures as text for a terminal, without the warnings and without a final line end. */
export const summarise = (result: StudyResult): string => kindOf(result.kind).summary(result).join('\n');
