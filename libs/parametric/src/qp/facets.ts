import { Dictionary } from '../dense';
import type { Basis } from './basis';
import type { Form } from './problem';
import type { ScaledProblem } from './scaling';

/** A region must hold a ball of this radius, in scaled parameters, to have full dimension. */
const THIN = 1e-9;
const FEASIBLE = 1e-11;
/** Unit forms that differ by less are one hyperplane, and a region that is missed by less may be a sliver. */
const SAME = 1e-7;

export interface Facet {
  /** Of unit slope, and positive inside. */
  form: Form;
  /** The row whose guard it is, or −1 on the edge of the parameter set. */
  row: number;
  /** Whether another guard is zero all over it. */
  isShared: boolean;
}

export function coincide(form: Form, others: ArrayLike<number>, at = 0): boolean {
  for (let k = 0; k < form.length; k++) {
    if (Math.abs(form[k] - others[at + k]) > SAME * (1 + Math.abs(form[k]))) return false;
  }
  return true;
}

/** Finds the facets of critical regions, with one simplex dictionary that all the tests of a region share. */
export class FacetFinder {
  private readonly dictionary: Dictionary;
  /** The candidates as unit forms, and the row that each comes from. */
  private readonly forms: Float64Array;
  private readonly sources: Int32Array;
  private readonly ranges: Float64Array;
  private readonly limits: Float64Array;

  constructor({ A, limits, parameters, ranges }: ScaledProblem) {
    const capacity = A.length + limits.length;
    this.dictionary = new Dictionary(parameters, capacity);
    this.forms = new Float64Array(capacity * (parameters + 1));
    this.sources = new Int32Array(capacity);
    this.ranges = Float64Array.from(ranges.flat());
    this.limits = Float64Array.from(limits.filter((form) => form.slice(0, -1).some(Boolean)).flat());
  }

  facetsOf(basis: Basis): Facet[] | 'empty' | 'thin' {
    const { dictionary, forms, sources } = this;
    const { size, width, entries } = dictionary;
    const count = this.gather(basis);
    if (count < 0) return 'empty';
    dictionary.reset();
    dictionary.rows += count;
    // Every side moves in a little, which empties a flat region and frees a corner of rows that only touch it.
    for (let at = 0; at < count * width; at++) entries[size * width + at] = forms[at];
    for (let at = size * width + size; at < dictionary.rows * width; at += width)
      entries[at] -= THIN * (1 + Math.abs(entries[at]));
    const shortfall = dictionary.makeFeasible(size, FEASIBLE);
    if (shortfall > 0) return shortfall < SAME ? 'thin' : 'empty';

    const facets: Facet[] = [];
    for (let i = 0; i < count; i++) {
      if (!this.isFacet(size + i)) {
        for (let k = 0; k < width; k++) entries[(size + i) * width + k] = 0;
        continue;
      }
      const form: Form = [];
      for (let k = 0; k < width; k++) form.push(forms[i * width + k]);
      let isShared = false;
      for (let other = 0; other < count && !isShared; other++)
        isShared = other !== i && coincide(form, forms, other * width);
      facets.push({ form, row: sources[i], isShared });
    }
    return facets;
  }

  /** Counts the guards that can reach zero within the parameters' ranges, and the limits; −1 if a guard rules all out. */
  private gather(basis: Basis): number {
    const { forms, sources, ranges, limits } = this;
    const { size, width } = this.dictionary;
    const { guards, slopes } = basis;
    let count = 0;
    for (let row = 0; row < slopes.length; row++) {
      const at = row * basis.width;
      let least = guards[at + size];
      if (slopes[row] === 0) {
        if ((least || guards[at + width]) < 0) return -1;
        continue;
      }
      for (let k = 0; k < size; k++) {
        if (guards[at + k] !== 0) least += guards[at + k] * ranges[2 * k + (guards[at + k] > 0 ? 0 : 1)];
      }
      if (least >= 0) continue;
      for (let k = 0; k < width; k++) forms[count * width + k] = guards[at + k] / slopes[row];
      sources[count++] = row;
    }
    forms.set(limits, count * width);
    sources.fill(-1, count);
    return count + limits.length / width;
  }

  /** Whether a row can fall below zero while the others hold. */
  private isFacet(row: number): boolean {
    const { dictionary } = this;
    const { size, width, entries, held } = dictionary;
    for (let pivots = 0; ; pivots++) {
      const bland = dictionary.isStalling(pivots);
      let column = -1;
      for (let k = 0; k < size; k++) if (held[k] === row) column = k;
      if (column < 0) column = dictionary.improving(row, -1, size, bland);
      if (column < 0) return false;
      const rate = entries[row * width + column];
      const blocking = dictionary.blocking(column, rate > 0 ? -1 : 1, row, Infinity, bland);
      if (dictionary.value(row) - dictionary.step * Math.abs(rate) < -FEASIBLE) return true;
      dictionary.pivot(blocking, column);
    }
  }
}
