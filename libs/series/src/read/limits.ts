/** Sizes past which a file is refused. */
export const FILE_LIMITS = {
  bytes: 100 * 2 ** 20,
  /** Rows of a file, and steps of its series with the gaps: over ten years of minutes. */
  steps: 6_000_000,
  columns: 2000,
  /** Cells of a workbook's sheet or of a table made from JSON, XML or a named layout, the empty ones too. */
  cells: 50_000_000,
  /** All the parts of a workbook together. */
  unpackedBytes: 500 * 2 ** 20,
  /** Levels of JSON or XML. */
  nesting: 64,
  /** Characters of one cell. */
  cellLength: 10_000,
} as const;
