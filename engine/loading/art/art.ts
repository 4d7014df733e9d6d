import { nearestName } from '../../schema/nearest';
import type { JsonPath } from '../../schema/shapes';
import { type SourceProblem, warningAt } from '../diagnostics/source-problem';
import { didYouMean, quote } from '../diagnostics/wording';
import { LIMITS } from '../limits';
import { pathKey } from '../read/file-names';
import type { Image } from '../types';
import iconNames from './icon-names.json' with { type: 'json' };
import { examineImage } from './images';

const icons: ReadonlySet<string> = new Set(iconNames.split(' '));

/** Searching thousands of names is slow, so a pack gets at most this many suggestions. */
const MOST_HINTS = 200;

/** An image's bytes, or for any other file the reason why it can't be art. */
export type ImageFile = Uint8Array | string;

/** A pack's images. It stays the same object for as long as none of them changes. */
export class PackImages {
  private readonly byKey: ReadonlyMap<string, ImageFile>;
  private readonly hints = new Map<string, string | undefined>();

  constructor(readonly files: ReadonlyMap<string, ImageFile>) {
    this.byKey = new Map([...files].map(([path, bytes]) => [pathKey(path), bytes]));
  }

  holdsExactly(files: ReadonlyMap<string, ImageFile>): boolean {
    return files.size === this.files.size && [...files].every(([path, bytes]) => this.files.get(path) === bytes);
  }

  find(path: string): ImageFile | undefined {
    return this.files.get(path) ?? this.byKey.get(pathKey(path));
  }

  nearest(written: string, isPath: boolean): string | undefined {
    if (!this.hints.has(written) && this.hints.size < MOST_HINTS && written.length <= LIMITS.nameLength) {
      const paths = [...this.files].flatMap(([path, file]) => (typeof file === 'string' ? [] : path));
      this.hints.set(written, nearestName(written, isPath ? paths : [...paths, ...icons]));
    }
    return this.hints.get(written);
  }
}

/** `path` resolved against `folder`, or nothing if it leads out of the pack. */
function within(folder: readonly string[], path: string): string | undefined {
  const names = [...folder];
  for (const name of path.split(/[\\/]+/)) {
    if (name === '..' && names.pop() === undefined) return undefined;
    if (name !== '..' && name !== '.') names.push(name);
  }
  return names.join('/');
}

/** Resolves the art of one definition, and remembers what it found. */
export class ArtFinder {
  readonly problems: SourceProblem[] = [];
  readonly images: Map<string, Image>;
  /** Whether the result can change with the pack's images. */
  usesPackImages = false;

  /** `inherited` holds the images that the definition had before a patch. */
  constructor(
    private readonly packImages: PackImages,
    private readonly file: string,
    inherited?: ReadonlyMap<string, Image>,
  ) {
    this.images = new Map(inherited);
  }

  readonly resolve = (written: string, at: JsonPath): string | undefined => {
    if (written === '') return undefined;
    if (this.images.has(written)) return written;
    const icon = written
      .toLowerCase()
      .replace(/^game-icons:/, '')
      .replace(/[ _]/g, '-');
    if (icons.has(icon)) return icon;
    this.usesPackImages = true;
    const found = this.fromPack(written, at);
    if (typeof found === 'string') return found;
    this.problems.push(found);
    return undefined;
  };

  private fromPack(written: string, at: JsonPath): string | SourceProblem {
    // Bad art must not stop a definition from loading, so it is only a warning.
    const warn = (why: string): SourceProblem =>
      warningAt(at, `The art ${quote(written)} ${why} Default art is shown.`);
    // From the pack's root, and then from each folder on the way to the definition's file.
    const folders = this.file.split('/').slice(0, -1);
    const paths = [0, ...folders.map((_name, index) => index + 1)].flatMap(
      (depth) => within(folders.slice(0, depth), written) ?? [],
    );
    if (paths.length === 0 || /^([\\/~]|[a-z][a-z0-9+.-]*:)/i.test(written)) {
      return warn('is outside the pack. Put the image in the pack, and give its path there.');
    }
    const find = (cut: number): ImageFile | undefined =>
      paths.map((path) => this.packImages.find(path.slice(0, path.length - cut))).find((found) => found !== undefined);
    // What follows a # names a look, unless it is part of a file's name.
    const look = find(0) ? '' : (/#[^#./\\]+$/.exec(written)?.[0] ?? '');
    const bytes = find(look.length);
    if (!bytes) {
      const isPath = /[./\\]/.test(written);
      const suggestion = this.packImages.nearest(written, isPath);
      const lack = isPath
        ? `The image ${quote(written)} is missing from the pack`
        : `There is no icon named ${quote(written)}`;
      return warningAt(at, `${lack}, so default art is shown.${didYouMean(suggestion)}`, { suggestion });
    }
    const result = typeof bytes === 'string' ? { refusal: bytes } : examineImage(bytes, look.slice(1));
    if ('refusal' in result) return warn(result.refusal);
    if (result.caution) this.problems.push(warningAt(at, `The art ${quote(written)} ${result.caution}`));
    this.images.set(result.url, result.image);
    return result.url;
  }
}
