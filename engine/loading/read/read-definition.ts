import type { KindSpec } from '../../kinds/define';
import type { OwnWords } from '../../rulebook/own/vocabulary';
import { idKey } from '../../schema/ids';
import { nearestTerm } from '../../schema/nearest';
import type { TextRange } from '../../schema/problems';
import type { ArtFinder } from '../art/art';
import { type Checked, checkObject } from '../check/check';
import { canonical } from '../check/fields';
import { errorAt, type SourceProblem } from '../diagnostics/source-problem';
import { didYouMean, kindInWords, listed, quote, valueInWords, withArticle } from '../diagnostics/wording';
import { fieldIn, isObject, type JsonObject, keyIn } from '../json';
import { LIMITS } from '../limits';
import { manifestKind, patchKind } from '../own-kinds';
import { writtenKinds } from './file-names';
import { parseJson } from './parse';

/** One definition's text and the result of checking it. Offsets count from the start of that text. */
export interface Reading extends Checked {
  source: string;
  kind: string;
  /** Its `ID`, or a patch's `Target`, if that can be read. */
  id?: string;
  key?: string;
  name?: string;
  span: TextRange;
  /** Inside the quotes. */
  idSpan: TextRange;
}

const MANIFEST = manifestKind as unknown as KindSpec;

const broken = (...problems: SourceProblem[]): Checked => ({ written: {}, problems, references: [] });

function countMismatches(spec: KindSpec, object: JsonObject): { unknown: number; missing: number } {
  const names = Object.keys(object).filter((name) => !name.startsWith('$'));
  return {
    unknown: names.filter((name) => canonical(spec.fields, name) === undefined).length,
    missing: Object.entries(spec.fields).filter(([name, field]) => field.required && !keyIn(object, name)).length,
  };
}

const isDefinition = (value: unknown): boolean =>
  isObject(value) && ['ID', 'Kind'].some((name) => keyIn(value, name) !== undefined);

/** If the object is of another kind, or is no definition, this gives one clear message in place of many. */
function wrongKind(
  spec: KindSpec,
  object: JsonObject,
  checks: (other: KindSpec) => Checked,
): SourceProblem | undefined {
  const { unknown, missing } = countMismatches(spec, object);
  if (unknown + missing < 2) return undefined;
  const fits = (other: KindSpec): boolean =>
    Object.values(countMismatches(other, object)).every((count) => count === 0) && checks(other).loaded !== undefined;
  const meant = missing > 0 && Object.keys(object).length > 2 ? [...writtenKinds.values()].find(fits) : undefined;
  if (meant) {
    const remedy = `Add "Kind": "${meant.kind}"${meant.folder ? `, or move the file into a folder named ${meant.folder}` : ''}.`;
    const message = `This looks like ${withArticle(kindInWords(meant.kind))}, but here it is read as ${withArticle(kindInWords(spec.kind))}.`;
    return errorAt([], `${message} ${remedy}`, {
      fix: { title: `Add "Kind": "${meant.kind}"`, text: `{ "Kind": "${meant.kind}",` },
    });
  }
  if (keyIn(object, 'Version') && fits(MANIFEST))
    return errorAt(
      [],
      "This looks like a manifest, which counts only as mod.json at the root of a mod's folder or zip.",
    );
  const wrapper = Object.keys(object).find((key) => [object[key]].flat().some(isDefinition));
  if (wrapper !== undefined && !isDefinition(object) && !keyIn(object, 'Name'))
    return errorAt(
      [],
      `The definitions here stand inside ${quote(wrapper)}. A file holds one definition, or a list of them in [ ], with nothing around it.`,
    );
  const required = Object.keys(spec.fields).filter((name) => spec.fields[name]?.required);
  if (missing < required.length || required.length < 3) return undefined;
  return errorAt(
    [],
    `This is not ${withArticle(kindInWords(spec.kind))}: one needs ${listed(required.map(quote), 'and')}.`,
  );
}

function checkValue(
  value: unknown,
  fileKind: string,
  art: ArtFinder,
  own?: OwnWords,
): [kind: string, checked: Checked] {
  if (!isObject(value)) {
    const what = fileKind === manifestKind.kind ? 'A manifest' : 'A definition';
    return [fileKind, broken(errorAt([], `${what} is an object in { }, but this is ${valueInWords(value)}.`))];
  }
  if (fileKind === manifestKind.kind) {
    const message = "At a pack's root, mod.json is the manifest, and this is a definition. Give the file another name.";
    const hasComponents = keyIn(value, 'Components') !== undefined;
    return [fileKind, hasComponents ? broken(errorAt([], message)) : checkObject(MANIFEST, value, art)];
  }
  const stated = fieldIn(value, 'Kind') ?? undefined;
  const spec = writtenKinds.get(
    canonical(writtenKinds, typeof stated === 'string' ? stated : stated === undefined ? fileKind : '') ?? '',
  );
  if (!spec) {
    const suggestion = typeof stated === 'string' ? nearestTerm(stated, writtenKinds.keys()) : undefined;
    const hint = didYouMean(suggestion) || ` The kinds are ${listed([...writtenKinds.keys()], 'and')}.`;
    return [
      suggestion ?? fileKind,
      broken(errorAt(['Kind'], `There is no kind ${valueInWords(stated)}.${hint}`, { suggestion })),
    ];
  }
  const checked = checkObject(spec, value, art, own);
  const mistaken =
    stated === undefined && !checked.loaded
      ? wrongKind(spec, value, (other) => checkObject(other, value, art, own))
      : undefined;
  return [spec.kind, mistaken ? broken(mistaken) : checked];
}

function textOf(value: unknown): string | undefined {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim().normalize('NFC') : '';
  return text === '' || text.length > 2 * LIMITS.nameLength ? undefined : text;
}

export function readDefinition(source: string, fileKind: string, art: ArtFinder, own?: OwnWords): Reading {
  const { value, span, fields, problems } = parseJson(source);
  const [kind, checked] = value === undefined ? [fileKind, broken()] : checkValue(value, fileKind, art, own);
  const idField = kind === patchKind.kind ? 'target' : 'id';
  const id = isObject(value) ? textOf(fieldIn(value, idField)) : undefined;
  const written = (id && fields.get(idField)) || { start: span.start, end: span.start };
  const quotes = id && source[written.start] === '"' ? 1 : 0;
  // Field by field, not spread: every load visits every reading, which is far quicker if all have one layout.
  return {
    written: checked.written,
    loaded: problems.length === 0 ? checked.loaded : undefined,
    problems: [...problems, ...checked.problems],
    references: checked.references,
    images: checked.images,
    usesPackImages: checked.usesPackImages,
    own: checked.own,
    source,
    kind,
    id,
    key: id && idKey(id),
    name: isObject(value) ? textOf(fieldIn(value, 'Name')) : undefined,
    span,
    idSpan: { start: written.start + quotes, end: written.end - quotes },
  };
}
