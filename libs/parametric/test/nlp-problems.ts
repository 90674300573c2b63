/** `lower ≤ θ ≤ upper` */
export const box = (lower: number[], upper: number[]) => ({
  A: [1, -1].flatMap((sign) => lower.map((_, i) => lower.map((_, k) => (k === i ? sign : 0)))),
  b: [...upper, ...lower.map((entry) => -entry)],
});

/** Eq. (1) of Narciso and Pistikopoulos. */
export const motivating = {
  objective: 'x1^4/2 + x1^3/6 + 2*x1^2 - 6.5*x1 + x2^4/4 + x2^3/3 + x2^2 - 4*x2',
  A: [
    [1, 1 / 3],
    [1, 3],
  ],
  b: [1, 1],
  F: [
    [-1, -0.1],
    [0.1, -1],
  ],
  parameterSet: box([-1, -4], [2, 2]),
};

/** Their eq. (19). */
export const benchmark = {
  objective: 'x1^3 + 2*x1^2 - 5*x1 + x2^2 - 3*x2 - 6',
  A: [
    [2, 1],
    [0.5, 1],
    [-1, 0],
    [0, -1],
  ],
  b: [2.5, 1.5, 0, 0],
  F: [
    [1, 0],
    [0, 1],
    [0, 0],
    [0, 0],
  ],
  parameterSet: box([0, 0], [1, 1]),
};
