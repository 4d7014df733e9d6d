export class MissingDefinition extends Error {
  constructor(
    readonly kind: string,
    readonly id: string,
  ) {
    super(`There is no ${kind.toLowerCase()} with the ID "${id}".`);
  }
}
