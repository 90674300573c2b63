/** Sizes past which a study is refused. */
export const LIMITS = {
  steps: 600_000,
  generators: 1000,
  costPoints: 100,
  samples: 100_000,
  variants: 12,
  /** Rows or columns of a matrix. */
  matrixSide: 2000,
  homes: 1_000_000,
  /** Generators times steps. */
  generatorSteps: 2_000_000,
  periods: 500,
  holidays: 1000,
  tiers: 20,
  tariffs: 50,
  nameLength: 200,
  /** Lists and objects within one another, in a JSON document. */
  nesting: 32,
  /** Critical regions of one cost curve or map. */
  regions: 50_000,
} as const;
