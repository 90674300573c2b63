/** Sizes past which a file is refused. */
export const FILE_LIMITS = {
  bytes: 100 * 2 ** 20,
  /** Rows of a file, and steps of its series with the gaps: over ten years of minutes. */
  steps: 6_000_000,
  columns: 2000,
  /** Characters of one cell. */
  cellLength: 10_000,
} as const;
