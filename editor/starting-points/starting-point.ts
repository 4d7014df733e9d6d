export interface Naming {
  id: string;
  name: string;
  /** The ID of the act that runs begin with, if there is one. */
  firstAct?: string;
  /** A free ID for something that comes with the definition, such as its `ENCOUNTER`. */
  idFor(part: string): string;
}

export interface Draft {
  kind: string;
  value: { ID: string } & Record<string, unknown>;
}

export interface StartingPoint {
  label: string;
  kind: string;
  icon: string;
  /** What it makes, and where it turns up. */
  summary: string;
  /** The definition that the author named comes first. */
  make(naming: Naming): [Draft, ...Draft[]];
}
