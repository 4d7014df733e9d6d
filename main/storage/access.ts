// biome-ignore lint/style/noRestrictedImports: Tests stand in for Windows through this object.
import fs from 'node:fs';

/** Whether a file may be changed, or a folder written into. */
export function canWrite(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    const stats = fs.statSync(path);
    // On a folder, Windows uses the read-only attribute to mean "has its own icon or view", and allows writing.
    if (process.platform === 'win32' && stats.isDirectory()) return true;
    // The administrator may write to anything, but what is marked read-only was meant to be left alone.
    return (stats.mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
