/** What a result rests on. Each default is listed when it is first used. */
export class Assumptions {
  protected readonly listed = new Set<string>();

  assume(text: string): void {
    this.listed.add(text);
  }

  /** The typed value, or else the default, which `assumption` describes. */
  typedOr<T>(typed: T | undefined, fallback: T, assumption: string): T {
    if (typed === undefined) this.assume(`${assumption} (default)`);
    return typed ?? fallback;
  }

  list(): string[] {
    return [...this.listed];
  }
}
