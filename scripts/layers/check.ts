/**
 * Checks the shape of the source: no two parts of a top-level folder import each other, and no folder is crowded.
 * A part is a folder or file directly under it. Type imports count, so the files are parsed and not bundled.
 * dependency-cruiser would do this, but on Node 20 with TypeScript 7 it can't read TSX.
 */
import { posix } from 'node:path';
import { parseSync } from 'oxc-parser';

export const MAX_FILES_IN_FOLDER = 20;

/** The text of each source file, by its path from the project's root with forward slashes. */
export type Sources = Readonly<Record<string, string>>;

/** For each part, the parts that it imports, each with one import as an example. */
type Graph = Map<string, Map<string, string>>;

function importsOf(path: string, text: string): string[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(path, text).module;
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
    ...dynamicImports.map(({ moduleRequest }) => text.slice(moduleRequest.start + 1, moduleRequest.end - 1)),
  ]
    .filter((request) => request.startsWith('.'))
    .map((request) => posix.join(posix.dirname(path), request));
}

const partOf = (path: string): string =>
  path
    .replace(/\.tsx?$/, '')
    .split('/', 2)
    .join('/');

function graphOf(sources: Sources): Graph {
  const graph: Graph = new Map();
  for (const [path, text] of Object.entries(sources)) {
    const edges = graph.get(partOf(path)) ?? new Map<string, string>();
    graph.set(partOf(path), edges);
    for (const imported of importsOf(path, text))
      if (partOf(imported) !== partOf(path)) edges.set(partOf(imported), `${path} imports ${imported}`);
  }
  return graph;
}

/** The imports along the shortest way from a part back to itself. */
function cycleThrough(graph: Graph, start: string): string[] | undefined {
  const ways = new Map<string, string[]>([[start, []]]);
  for (const [part, way] of ways) {
    for (const [next, example] of graph.get(part) ?? []) {
      if (next === start) return [...way, example];
      if (!ways.has(next)) ways.set(next, [...way, example]);
    }
  }
  return undefined;
}

export function cyclesIn(sources: Sources): string[] {
  const graph = graphOf(sources);
  return [...graph.keys()].flatMap((part) => {
    const cycle = cycleThrough(graph, part);
    return cycle ? [`${part} is in a cycle: ${cycle.join('; ')}`] : [];
  });
}

export function crowdedFoldersIn(sources: Sources): string[] {
  const counts = new Map<string, number>();
  for (const folder of Object.keys(sources).map(posix.dirname)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count > MAX_FILES_IN_FOLDER)
    .map(([folder, count]) => `${folder} has ${count} source files; split it into subfolders`);
}
