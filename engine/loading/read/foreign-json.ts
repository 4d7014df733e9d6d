/** Tells content from the JSON of other programs, which a mod in a repository often has beside it. */

import { fold, isObject } from '../json';
import { isKindFolder, writtenKinds } from './file-names';
import { parseJson } from './parse';
import { splitFile } from './split-file';

/** The settings of common tools, which need no warning. */
const TOOL_FILE =
  /(^|\/)([tj]sconfig(\.[\w.-]+)?|biome|deno|renovate|composer|bower|lerna|nx|turbo|vercel|typedoc|cspell|tslint|dprint|nodemon|npm-shrinkwrap|[\w.-]+[.-]config)\.json$/i;

/** Nearly all content has one of these, which spares it a second parse. */
const SURELY_CONTENT = /"(ID|Id|Kind|Target|[Cc]omponents)"\s*:/;

const fieldNames = new Set([...writtenKinds.values()].flatMap(({ fields }) => Object.keys(fields).map(fold)));

function valueIn(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    return parseJson(source).value;
  }
}

/** `sparse`: too little of it can be read to tell, as in `{}` or a file with a syntax error. */
type Verdict = 'content' | 'sparse' | 'other';

/** It is other data if fewer than half of its names are fields that any kind of definition has. */
function verdictOn(source: string): Verdict {
  const value = valueIn(source);
  const object = Array.isArray(value) ? value[0] : value;
  const names = isObject(object) ? Object.keys(object).filter((name) => !name.startsWith('$')) : [];
  if (names.length === 0) return 'sparse';
  return names.filter((name) => fieldNames.has(fold(name))).length < names.length / 2 ? 'other' : 'content';
}

const verdicts = new WeakMap<Uint8Array, Verdict>();

/** `tool` for the settings of a known tool, `data` for other JSON that holds no definition, or else nothing. */
export function foreignJson(path: string, bytes: Uint8Array): 'tool' | 'data' | undefined {
  let verdict = verdicts.get(bytes);
  if (!verdict) {
    const { source } = splitFile(bytes);
    verdict = SURELY_CONTENT.test(source) ? 'content' : verdictOn(source);
    verdicts.set(bytes, verdict);
  }
  if (verdict === 'content' || /(^|\/)mod\.json$/i.test(path) || path.split('/').some(isKindFolder)) return undefined;
  if (verdict === 'sparse') return TOOL_FILE.test(path) ? 'tool' : undefined;
  return TOOL_FILE.test(path) ? 'tool' : 'data';
}
