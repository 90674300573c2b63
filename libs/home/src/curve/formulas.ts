import type { CostTerm, PlanTerm, Vertices } from '@gridhull/contracts';
import type { CriticalRegion } from './critical-region';
import { extentOf, type HomeFamily } from './family';
import { Form, type Point, sum } from './form';
import type { Polygon } from './polygon';

/** The powers of x and y in 1, x, y, and in the products x², xy, y². */
const MONOMIALS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [2, 0],
  [1, 1],
  [0, 2],
];

/** The cost times the weight: one coefficient for each of `MONOMIALS`. */
export type Quadratic = number[];

function addProduct(total: Quadratic, a: Form, b: Form, factor: number): void {
  total[0] = sum(total[0], factor * a.constant * b.constant);
  total[1] = sum(total[1], factor * sum(a.constant * b.x, a.x * b.constant));
  total[2] = sum(total[2], factor * sum(a.constant * b.y, a.y * b.constant));
  total[3] = sum(total[3], factor * a.x * b.x);
  total[4] = sum(total[4], factor * sum(a.x * b.y, a.y * b.x));
  total[5] = sum(total[5], factor * a.y * b.y);
}

/** Σ Δt·[(price + k·import/2)·import − exportPrice·export + wear·discharge], with the signs found at `inside`. */
export function costQuadratic(family: HomeFamily, law: CriticalRegion, inside: Point): Quadratic {
  const { exportPrice, stepHours, battery } = family.home;
  const wear = new Form(battery.wearCost);
  const total = MONOMIALS.map(() => 0);
  law.netImport.forEach((netImport, step) => {
    if (exportPrice === 'import' || netImport.at(inside) > 0) {
      addProduct(total, family.importPrice[step].plus(netImport, family.curvature / 2), netImport, stepHours);
    } else {
      addProduct(total, new Form(exportPrice[step]), netImport, stepHours);
    }
    const power = law.batteryPower[step];
    if (power.at(inside) < 0) addProduct(total, wear, power, -stepHours);
  });
  return total;
}

/** The size of each monomial over the range. */
export function monomialSizes({ range }: HomeFamily): number[] {
  const [x, y] = [0, 1].map((axis) => Math.max(...range.map((corner) => Math.abs(corner[axis]))));
  return MONOMIALS.map((powers) => x ** powers[0] * y ** powers[1]);
}

/** A monomial's powers once the weight is divided out. */
export function powersOf({ weight, variations }: HomeFamily, monomial: number): number[] {
  const [x, y] = MONOMIALS[monomial];
  return [x - weight.x, y - weight.y].slice(0, variations.length);
}

export const costTerms = (family: HomeFamily, cost: Quadratic): CostTerm[] =>
  cost
    .map((coefficient, monomial) => ({ coefficient, powers: powersOf(family, monomial) }))
    .filter(({ coefficient }) => coefficient !== 0)
    .sort((a, b) => order(a.powers) - order(b.powers));

/** Constant first, then rising degree, and the terms divided by k last. */
const order = (powers: number[]): number =>
  powers.reduce((total, power) => total + (power < 0 ? 10 : power), 0);

/** The constant, x and y parts of each form. Adding 0 turns −0 into 0. */
function partsOf(forms: Form[]): number[][] {
  const parts = [0, 1, 2].map(() => new Array<number>(forms.length));
  for (let step = 0; step < forms.length; step++) {
    parts[0][step] = forms[step].constant + 0;
    parts[1][step] = forms[step].x + 0;
    parts[2][step] = forms[step].y + 0;
  }
  return parts;
}

export function planTerms(family: HomeFamily, law: Omit<CriticalRegion, 'region'>): PlanTerm[] {
  const netImports = partsOf(law.netImport);
  return partsOf(law.batteryPower)
    .map((batteryPower, monomial) => ({
      powers: powersOf(family, monomial),
      batteryPower,
      netImport: netImports[monomial],
    }))
    .filter(({ batteryPower, netImport }) => batteryPower.some(Boolean) || netImport.some(Boolean));
}

export function verticesOf({ variations }: HomeFamily, polygon: Polygon): Vertices {
  if (variations.length === 2) return polygon.map((vertex) => [...vertex]);
  const { from, to } = extentOf(polygon);
  return [[from], [to]];
}
