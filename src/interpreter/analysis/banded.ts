let stock = [-0];

/** A plain array of doubles, which is several times quicker to make and to collect than a typed one. */
export function zeros(length: number): number[] {
  while (stock.length < length) stock = stock.concat(stock);
  return stock.slice(0, length);
}

/** A symmetric matrix that is zero beyond `band` places from its diagonal. Only the lower half is stored. */
export class BandMatrix {
  readonly data: number[];

  constructor(readonly size: number, readonly band: number) {
    this.data = zeros(size * (band + 1));
  }

  /** `row` is no less than `column`. */
  add(row: number, column: number, entry: number): void {
    this.data[row * (this.band + 2) - column] += entry;
  }

  /** Adds an element's matrix at the freedoms listed; a freedom of -1 is held. */
  assemble(freedoms: readonly number[], entry: (i: number, j: number) => number): void {
    for (let i = 0; i < freedoms.length; i++) {
      for (let j = 0; j < freedoms.length; j++) {
        const row = freedoms[i], column = freedoms[j];
        if (column >= 0 && row >= column) this.add(row, column, entry(i, j));
      }
    }
  }

  /** Adds `factor` times the outer product of `vector` with itself, at the freedoms that start at `first`. */
  addSquare(freedoms: readonly number[], first: number, factor: number, vector: readonly number[]): void {
    const { band, data } = this;
    for (let i = 0; i < vector.length; i++) {
      const row = freedoms[first + i];
      for (let j = 0; j <= i && row >= 0; j++) {
        if (freedoms[first + j] >= 0) data[row * (band + 2) - freedoms[first + j]] += factor * vector[i] * vector[j];
      }
    }
  }

  times(vector: number[]): number[] {
    const { size, band, data } = this;
    const result = zeros(size);
    for (let i = 0; i < size; i++) {
      result[i] += data[i * (band + 1)] * vector[i];
      for (let j = Math.max(0, i - band); j < i; j++) {
        const entry = data[i * (band + 1) + i - j];
        result[i] += entry * vector[j];
        result[j] += entry * vector[i];
      }
    }
    return result;
  }

  /** Overwrites the matrix with its Cholesky factor. False when it is not positive definite. */
  factorise(): boolean {
    const { size, band, data } = this;
    for (let i = 0; i < size; i++) {
      const first = Math.max(0, i - band);
      const row = i * (band + 2);
      for (let j = first; j <= i; j++) {
        const other = j * (band + 2);
        let sum = data[row - j];
        for (let k = first; k < j; k++) sum -= data[row - k] * data[other - k];
        if (j < i) data[row - j] = sum / data[other - j];
        else if (sum > 0) data[row - j] = Math.sqrt(sum);
        else return false;
      }
    }
    return true;
  }

  /** Solves in place, once factorised. */
  solve(vector: number[]): number[] {
    const { size, band, data } = this;
    for (let i = 0; i < size; i++) {
      for (let k = Math.max(0, i - band); k < i; k++) vector[i] -= data[i * (band + 2) - k] * vector[k];
      vector[i] /= data[i * (band + 1)];
    }
    for (let i = size - 1; i >= 0; i--) {
      vector[i] /= data[i * (band + 1)];
      for (let k = Math.max(0, i - band); k < i; k++) vector[k] -= data[i * (band + 2) - k] * vector[i];
    }
    return vector;
  }
}

/** Numbers the freedoms that are not held, in order; a held one gets -1. */
export function numberFreedoms(held: readonly boolean[]): { freedoms: number[]; count: number } {
  let count = 0;
  return { freedoms: held.map((isHeld) => (isHeld ? -1 : count++)), count };
}
