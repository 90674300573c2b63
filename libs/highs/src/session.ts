import type { Highs, Model } from 'highs';
import type { ScaledProgram } from './scaling';

export type Status = 'optimal' | 'infeasible' | 'unbounded' | 'stopped';

/** A solver's answer, in the scaled program's terms. */
export interface Answer {
  status: Status;
  /** Absent where no feasible point was found. */
  values?: Float64Array;
  rowDuals: Float64Array;
  /** No feasible point costs less. */
  bound: number;
}

export interface SolveOptions {
  /** 60 by default. */
  seconds?: number;
  /** The relative gap at which a search over integers or tangents may stop; 1e-9 by default. */
  gap?: number;
  /** Leaves out our own interior-point method. */
  highsOnly?: boolean;
}

const FEASIBLE_SOLUTION = 2;
const TOLERANCE = 1e-9;

let loading: Promise<Highs> | undefined;
/** The WebAssembly module takes a while to compile, so it loads on first use. */
export const loadHighs = (): Promise<Highs> =>
  (loading ??= import('highs').then((module) => module.default()));

/** One HiGHS model, which the caller must dispose of. */
export class Session {
  readonly model: Model;
  private readonly hasIntegers: boolean;

  constructor(
    private readonly highs: Highs,
    program: ScaledProgram,
    objective: 'linear part' | 'whole',
    private readonly deadline: number,
  ) {
    const numCols = program.cost.length;
    const numRows = program.rowLower.length;
    const diagonal = Int32Array.from({ length: numCols + 1 }, (_, j) => j);
    this.hasIntegers = program.integer.includes(1);
    this.model = highs.createModel({
      numCols,
      numRows,
      colCost: program.cost,
      colLower: program.lower,
      colUpper: program.upper,
      rowLower: program.rowLower,
      rowUpper: program.rowUpper,
      matrix: {
        format: 'csr',
        numRows,
        numCols,
        starts: program.starts,
        indices: program.columns,
        values: program.coefficients,
      },
      ...(this.hasIntegers && { integrality: program.integer }),
      ...(objective === 'whole' && {
        hessian: {
          format: 'triangular',
          dimension: numCols,
          starts: diagonal,
          indices: diagonal.subarray(0, numCols),
          values: program.quadraticCost.map((cost) => 2 * cost),
        },
      }),
    });
    this.model.options.set({
      output_flag: false,
      primal_feasibility_tolerance: TOLERANCE,
      dual_feasibility_tolerance: TOLERANCE,
      mip_feasibility_tolerance: TOLERANCE,
    });
  }

  run(gap: number): Answer {
    const { model } = this;
    model.zeroAllClocks();
    model.options.set({
      time_limit: Math.max(0.01, (this.deadline - Date.now()) / 1000),
      mip_rel_gap: gap,
      mip_abs_gap: TOLERANCE,
    });
    const status = this.statusOf(model.run().modelStatus);
    const { colValue, rowDual } = model.getSolution();
    const isFeasible = status === 'optimal' || model.info.get('primal_solution_status') === FEASIBLE_SOLUTION;
    const proven = status === 'optimal' ? model.getObjectiveValue() : -Infinity;
    return {
      status,
      values: isFeasible ? colValue : undefined,
      rowDuals: rowDual,
      bound: this.hasIntegers ? Number(model.info.get('mip_dual_bound')) : proven,
    };
  }

  private statusOf(code: number): Status {
    const { optimal, infeasible, unbounded } = this.highs.constants.modelStatus;
    if (code === optimal) return 'optimal';
    if (code === infeasible) return 'infeasible';
    return code === unbounded ? 'unbounded' : 'stopped';
  }
}
