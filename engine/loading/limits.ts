const MB = 1024 * 1024;

/** Limits on the size of a pack. docs/files.md lists them, and a test checks that list. */
export const LIMITS = {
  fileBytes: 16 * MB,
  definitionBytes: MB,
  packTextBytes: 32 * MB,
  packBytes: 128 * MB,
  packFiles: 20_000,
  folderDepth: 32,
  definitions: 20_000,
  nesting: 100,
  containers: 10_000,
  listLength: 1000,
  expressionLength: 2000,
  nameLength: 120,
  patchesPerTarget: 100,
  patchedBytes: 8 * MB,
  imageSide: 8192,
  svgBytes: 2 * MB,
  svgNesting: 500,
  puppetParts: 40,
  problemsPerDefinition: 50,
  problemsPerPack: 1000,
  errorsBeforeStopping: 10_000,
} as const;

/** The newest version of the content format that this build reads. */
export const FORMAT_VERSION = 1;

export const inFigures = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const inMegabytes = (bytes: number): string => `${Math.ceil((bytes / MB) * 10) / 10} MB`;

export const tooLarge = (what: string, bytes: number, limit: number): string =>
  `${what} is ${inMegabytes(bytes)}, over the limit of ${inMegabytes(limit)}.`;

/** Completes a sentence that starts with the image's name. */
export const tooLargeForArt = (bytes: number): string => tooLarge('is a file that', bytes, LIMITS.fileBytes);
