/** An affine function of the two parameters: `constant + x·first + y·second`. A curve leaves y at 0. */
export class Form {
  constructor(
    readonly constant: number,
    readonly x = 0,
    readonly y = 0,
  ) {}

  at(point: Point): number {
    return this.constant + this.x * point[0] + this.y * point[1];
  }

  times(factor: number): Form {
    return new Form(this.constant * factor, this.x * factor, this.y * factor);
  }

  /** this + factor·other. What cancels to within rounding becomes exactly 0, so that ties can be seen. */
  plus(other: Form, factor = 1): Form {
    return new Form(
      sum(this.constant, factor * other.constant),
      sum(this.x, factor * other.x),
      sum(this.y, factor * other.y),
    );
  }

  minus(other: Form): Form {
    return this.plus(other, -1);
  }

  get isZero(): boolean {
    return this.constant === 0 && this.x === 0 && this.y === 0;
  }
}

export type Point = readonly [x: number, y: number];
export const ZERO = new Form(0);
export const ONE = new Form(1);

const CANCELLED = 1e-11;

export function sum(a: number, b: number): number {
  const total = a + b;
  return Math.abs(total) <= CANCELLED * Math.abs(a) ? 0 : total;
}
