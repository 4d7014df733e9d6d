/** The authors' pages of `docs/`, by their path in it. `scripts/build/manual.ts` makes this module. */
declare module 'manual' {
  const pages: Readonly<Record<string, string>>;
  export default pages;
}
