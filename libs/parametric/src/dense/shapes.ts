import { type Matrix, Refusal } from '@gridhull/contracts';

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

/** `each` names what an entry stands for, such as "variable" or "row of A". */
export function checkVector(field: string, vector: number[], length: number, each: string): void {
  if (vector.length !== length) {
    const message = `has ${counted(vector.length, 'entry', 'entries')}, but needs ${length}: one for each ${each}`;
    throw new Refusal({ field, message });
  }
  const at = vector.findIndex((entry) => !Number.isFinite(entry));
  if (at >= 0) throw new Refusal({ field: `${field}.${at}`, message: 'must be a finite number' });
}

/** For example `checkMatrix('F', F, [A.length, 'row of A'], [2, 'parameter'])`. */
export function checkMatrix(
  field: string,
  matrix: Matrix,
  [rows, eachRow]: [number, string],
  [columns, eachColumn]: [number, string],
): void {
  if (matrix.length !== rows) {
    const message = `has ${counted(matrix.length, 'row', 'rows')}, but needs ${rows}: one for each ${eachRow}`;
    throw new Refusal({ field, message });
  }
  matrix.forEach((row, i) => checkVector(`${field}.${i}`, row, columns, eachColumn));
}

const FLAT = 1e-10;

/** `(Q + Q')/2` of a square Q, which must be positive semidefinite, and its rank. */
export function convexPart(field: string, Q: Matrix): { symmetric: Matrix; rank: number } {
  const symmetric = Q.map((row, i) => row.map((entry, j) => (entry + Q[j][i]) / 2));
  // Cholesky's elimination, largest pivot first, on a unit diagonal: nothing may be left when the pivots run out.
  const units = symmetric.map((row, i) => Math.sqrt(Math.abs(row[i])) || 1);
  const rest = symmetric.map((row, i) => row.map((entry, j) => entry / units[i] / units[j]));
  let rank = 0;
  for (; rank < Q.length; rank++) {
    const k = rest.reduce((best, row, i) => (row[i] > rest[best][best] ? i : best), 0);
    const pivotRow = [...rest[k]];
    if (pivotRow[k] <= FLAT) break;
    for (const row of rest) {
      const ratio = row[k] / pivotRow[k];
      for (let j = 0; ratio !== 0 && j < row.length; j++) row[j] -= ratio * pivotRow[j];
    }
  }
  if (rest.some((row) => row.some((entry) => Math.abs(entry) > 10 * FLAT))) {
    const message =
      'is not positive semidefinite, so the problem is not convex. Check its signs, and give rounded entries in full';
    throw new Refusal({ field, message });
  }
  return { symmetric, rank };
}
