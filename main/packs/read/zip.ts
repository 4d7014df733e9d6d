import { constants, inflateRawSync } from 'node:zlib';
import { crc32 } from '../../../engine/loading/art/bitmaps';
import { quote } from '../../../engine/loading/diagnostics/wording';
import { LIMITS } from '../../../engine/loading/limits';
import { isIgnoredPath, isSystemFile, wrapperOf } from '../../../engine/loading/read/file-names';
import { type Contents, FileCollector, insidePath, PackError, refused, type Wanted } from './collector';
import { type ZipEntry, zipEntries } from './zip-directory';

const [STORED, DEFLATED] = [0, 8];
const LONGEST_PATH = 1000;

function packedIn(zip: Buffer, { headerOffset, packedSize }: ZipEntry): Buffer {
  const start = headerOffset + 30 + zip.readUInt16LE(headerOffset + 26) + zip.readUInt16LE(headerOffset + 28);
  return zip.subarray(start, start + packedSize);
}

/** Unpacks only the start of an entry. Throws if it expands far more than text does. */
function headOf(zip: Buffer, entry: ZipEntry): Uint8Array {
  const packed = packedIn(zip, entry);
  if (entry.method === STORED) return packed;
  return inflateRawSync(packed.subarray(0, 768), { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: 32_768 });
}

function unpack(zip: Buffer, entry: ZipEntry): Uint8Array {
  const { size, method, crc } = entry;
  const packed = packedIn(zip, entry);
  // The declared size is within the limits. Unpacking stops at that size, even if the real data is larger.
  const bytes =
    method === STORED
      ? packed
      : inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: Math.max(64, size + 1) });
  if (bytes.length !== size || crc32(bytes) !== crc) throw new RangeError('The checksum differs.');
  return bytes;
}

function pathOf({ name, isEncrypted }: ZipEntry): string {
  const path = insidePath(name);
  if (path === undefined) throw new PackError(`This zip has an entry that leads outside it: ${quote(name)}.`);
  if (isEncrypted) throw new PackError('This zip is locked with a password. Pack it again without one.');
  if (path.length > LONGEST_PATH || path.split('/').length > LIMITS.folderDepth + 1) {
    throw new PackError(
      `The path ${quote(name)} is too long: the limit is ${LIMITS.folderDepth} folders and ${LONGEST_PATH} characters.`,
    );
  }
  return path;
}

function collectFiles(zip: Buffer, wanted: Wanted): Contents {
  const all = zipEntries(zip);
  // If entries could share their data, a small zip could take very long to unpack.
  if (all.reduce((sum, entry) => sum + entry.packedSize, 0) > zip.length) throw new RangeError('Entries overlap.');
  const entries = all
    .map((entry) => ({ entry, path: pathOf(entry) }))
    .filter(({ entry, path }) => path !== '' && !/[\\/]$/.test(entry.name) && !path.split('/').some(isSystemFile));
  const wrapper = wrapperOf(
    entries.map(({ path }) => path).filter((path) => !isIgnoredPath(path)),
    true,
  );
  const collector = new FileCollector(wanted);
  for (const { entry, path: fullPath } of entries) {
    const path = fullPath.startsWith(wrapper) ? fullPath.slice(wrapper.length) : fullPath;
    if (entry.isLink)
      collector.report('warning', path, 'This is a link, which a pack may not hold, so it is not read.');
    else if (entry.method === STORED || entry.method === DEFLATED) {
      collector.add(path, { size: entry.size, fetch: () => unpack(zip, entry), head: () => headOf(zip, entry) });
    } else
      throw new PackError(
        'This zip is compressed in a way that Cardwright cannot read. Pack it again with plain Deflate.',
      );
  }
  return collector.fetch(() => 'This file is damaged in the zip. Download or pack it again.');
}

/** Unpacks in memory, so a zip can never write to the disk. */
export function readZip(bytes: Uint8Array, wanted: Wanted): Contents {
  try {
    return collectFiles(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), wanted);
  } catch (error) {
    if (error instanceof PackError) return refused(error.message);
    if (error instanceof RangeError) return refused('This zip is damaged. Download or pack it again.');
    throw error;
  }
}
