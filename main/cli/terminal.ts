/** The exit statuses of every command. */
export const EXIT = { fine: 0, wrongContent: 1, wrongUsage: 2 } as const;

/** Ends a command with a message for standard error and an exit status. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** Control characters, and the Unicode marks that change the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Escapes text from a mod, so that it stays on one line and cannot control the terminal. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, escaped);

export function print(...lines: string[]): void {
  for (const line of lines) process.stdout.write(`${printable(line)}\n`);
}

export function printError(...lines: string[]): void {
  for (const line of lines) process.stderr.write(`${printable(line)}\n`);
}

/** Prints JSON. `printable` only adds escapes that are valid in JSON, so the value does not change. */
export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2).split('\n').map(printable).join('\n')}\n`);
}
