import { kinds } from '../../kinds';
import type { KindSpec } from '../../kinds/define';
import { manifestKind, patchKind } from '../own-kinds';

/** What a `Kind` field may say. */
export const writtenKinds: ReadonlyMap<string, KindSpec> = new Map([
  ...kinds,
  [patchKind.kind, patchKind as unknown as KindSpec],
]);

const kindByFolder = new Map([...writtenKinds.values()].map(({ folder, kind }) => [folder, kind]));

const MANIFEST = 'mod.json';
const IGNORED_NAME =
  /^[.~#]|~$|^(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$|\.(bak|old|orig|backup|tmp|swp)(\.json)?$/i;
const SYSTEM_FILE =
  /^\.(?![^_#].*\.json$)|^~\$|^#.*#$|~$|^(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$|\.(tmp|swp)$|\.\w+\.(bak|old|orig|backup)$/i;

/** A file or folder that is never loaded, because its name hides it or marks it as a backup. */
export const isIgnoredName = (name: string): boolean => IGNORED_NAME.test(name);

/** An ignored file that an editor, an archiver or the system made. Other ignored files may hold content. */
export const isSystemFile = (name: string): boolean => SYSTEM_FILE.test(name);

export const isIgnoredPath = (path: string): boolean => path.split('/').some(isIgnoredName);

export const isKindFolder = (name: string): boolean => kindByFolder.has(name.trim().toLowerCase());

export const isContentFile = (path: string): boolean => /(?<!\.schema|(^|\/)package(-lock)?)\.json$/i.test(path);

/** The usual endings of the formats that the game draws. An image with another is found by its bytes. */
export const IMAGE_ENDINGS = '.png .apng .jpg .jpeg .jpe .jfif .gif .webp .avif .bmp .ico .svg'.split(' ');

export const isImageFile = (path: string): boolean =>
  IMAGE_ENDINGS.includes(path.slice(path.lastIndexOf('.')).toLowerCase());

/** The form in which paths are compared, so that a pack means the same on every file system. */
export const pathKey = (path: string): string => path.normalize('NFC').toLowerCase();

/** The same on every machine, whatever its locale. */
export function comparePaths(a: string, b: string): number {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  if (first !== second) return first < second ? -1 : 1;
  return a < b ? -1 : Number(a > b);
}

/** The folders that only wrap a pack, as archivers add them: `''`, or a path that ends in `/`. */
export function wrapperOf(paths: readonly string[], isArchive = false): string {
  let wrapper = '';
  for (;;) {
    const folder = paths[0]?.slice(wrapper.length).match(/^([^/]+)\//)?.[1];
    const inner = `${wrapper}${folder}/`;
    if (folder === undefined || !paths.every((path) => path.startsWith(inner))) return wrapper;
    // A mod may be named like a kind, but anywhere else `cards/mod.json` is a card.
    const holdsMod = isArchive && paths.length > 1 && paths.some((path) => pathKey(path) === pathKey(inner + MANIFEST));
    if (kindByFolder.has(folder.toLowerCase()) && !holdsMod) return wrapper;
    wrapper = inner;
  }
}

/** The kind of the definitions in a file that do not state theirs. `path` starts at the pack's root. */
export function kindOfFile(path: string): string {
  const names = path.toLowerCase().split('/');
  if (names.length === 1 && names[0] === MANIFEST) return manifestKind.kind;
  const folder = names.slice(0, -1).findLast((name) => kindByFolder.has(name.trim()));
  return (folder && kindByFolder.get(folder.trim())) || 'Card';
}
