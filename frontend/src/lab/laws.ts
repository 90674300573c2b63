import type {
  AffineLaw,
  LawRegion,
  ParametricNlpResult,
  ParametricQpResult,
  QpRegion,
} from '@gridhull/contracts';
import { parseExpression } from '@gridhull/parametric';
import { dot } from '../charts/polygons';
import { subscripted, sumOf } from './words';

export type RegionResult = ParametricQpResult | ParametricNlpResult;
export type Region = LawRegion | QpRegion;

export const hasSigma = (result: RegionResult): boolean => 'hasSigma' in result && result.hasSigma;

export function parameterNames(result: RegionResult): string[] {
  const count = (result.regions[0]?.gain[0] ?? result.parameterSet.A[0] ?? []).length;
  const sigma = hasSigma(result) ? ['σ'] : [];
  return [...sigma, ...Array.from({ length: count - sigma.length }, (_, axis) => subscripted('θ', axis))];
}

export const lawAt = ({ gain, offset }: AffineLaw, point: number[]): number[] =>
  gain.map((row, index) => dot(row, point) + offset[index]);

const divisor = (result: RegionResult, point: number[]): number => (hasSigma(result) ? point[0] : 1);

export const solutionAt = (result: RegionResult, region: Region, point: number[]): number[] =>
  lawAt(region, point).map((value) => value / divisor(result, point));

export type ValueFunction = (region: Region, point: number[]) => number;

/** A QP's regions carry their value; an NLP's is its objective at the law's point. */
export function valueFunction(result: RegionResult, objective = '0'): ValueFunction {
  const variables = (result.regions[0]?.offset ?? []).map((_, index) => `x${index + 1}`);
  const expression = variables.length > 0 ? parseExpression(objective, variables) : undefined;
  return (region, point) => {
    if (!('value' in region)) return expression?.value(lawAt(region, point)) ?? NaN;
    const { quadratic, linear, constant } = region.value;
    const halved = quadratic.map((row) => dot(row, point) / 2);
    return (dot(halved, point) + dot(linear, point) + constant) / divisor(result, point);
  };
}

/** A product of parameters, divided by σ where that is the first. */
function monomial(factors: number[], names: string[], overSigma: boolean): string {
  const cancels = overSigma && factors[0] === 0;
  const [first = '', second = ''] = factors.slice(cancels ? 1 : 0).map((axis) => names[axis]);
  return (first && first === second ? `${first}²` : first + second) + (overSigma && !cancels ? '/σ' : '');
}

export const lawText = (
  { gain, offset }: AffineLaw,
  row: number,
  names: string[],
  overSigma: boolean,
): string =>
  sumOf([
    [offset[row], monomial([], names, overSigma)],
    ...gain[row].map((entry, axis): [number, string] => [entry, monomial([axis], names, overSigma)]),
  ]);

export const valueText = (
  { quadratic, linear, constant }: QpRegion['value'],
  names: string[],
  overSigma: boolean,
): string =>
  sumOf([
    [constant, monomial([], names, overSigma)],
    ...linear.map((entry, axis): [number, string] => [entry, monomial([axis], names, overSigma)]),
    ...quadratic.flatMap((row, i) =>
      row
        .slice(i)
        .map((entry, past): [number, string] => [
          past === 0 ? entry / 2 : (entry + quadratic[i + past][i]) / 2,
          monomial([i, i + past], names, overSigma),
        ]),
    ),
  ]);
