/**
 * Which code holds the rules. Most files count whole. A component or a word keeps its rules beside its wording, so there
 * only `run` and `install` count, with the functions and constants of the vocabulary that they use.
 */
import { readdirSync, readFileSync } from 'node:fs';
import type { Node } from 'oxc-parser';
import { inProject } from '../project';
import { parseSource, type Source, walk } from './syntax';

const WHOLE_FILES = /^engine\/(match\/|run\/|saves\/|rulebook\/(compile[^/]*|nodes)\.ts$)/;
const VOCABULARY = /^engine\/vocabulary\//;

export interface Region {
  source: Source;
  node: Node;
}

export const engineFiles = (): string[] =>
  readdirSync(inProject('engine'), { recursive: true, encoding: 'utf8' })
    .map((path) => `engine/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts'))
    .sort();

function declarationsOf({ program }: Source): [name: string, value: Node][] {
  return program.body.flatMap((statement): [string, Node][] => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'FunctionDeclaration' && node.id) return [[node.id.name, node]];
    if (node?.type !== 'VariableDeclaration') return [];
    return node.declarations.flatMap(({ id, init }) => (id.type === 'Identifier' && init ? [[id.name, init]] : []));
  });
}

function entryPoints(root: Node): Node[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if (node.type !== 'Property' || node.key.type !== 'Identifier' || !/^(run|install)$/.test(node.key.name)) return;
    found.push(node.value);
    return false;
  });
  return found;
}

function vocabularyRegions(sources: readonly Source[]): Region[] {
  const declared = sources.flatMap((source) => declarationsOf(source).map(([name, node]) => ({ source, name, node })));
  // A whole component or word is no helper, even if a variable shares its name.
  const helpers = declared.filter(({ node }) => entryPoints(node).length === 0);
  const regions = new Set<Region>(
    sources.flatMap((source) => entryPoints(source.program).map((node) => ({ source, node }))),
  );
  for (const { source, node } of regions) {
    const imported = source.program.body.flatMap((statement) =>
      statement.type === 'ImportDeclaration' ? statement.specifiers.map(({ local }) => local.name) : [],
    );
    walk(node, (used) => {
      if (used.type !== 'Identifier') return true;
      for (const helper of helpers)
        if (helper.name === used.name && (helper.source === source || imported.includes(used.name)))
          regions.add(helper);
      return true;
    });
  }
  return [...regions];
}

export function ruleRegions(): Region[] {
  const paths = engineFiles().filter((path) => !/\.test\.ts$|\/testing\//.test(path));
  const read = (pattern: RegExp): Source[] =>
    paths.filter((path) => pattern.test(path)).map((path) => parseSource(path, readFileSync(inProject(path), 'utf8')));
  return [
    ...read(WHOLE_FILES).map((source) => ({ source, node: source.program })),
    ...vocabularyRegions(read(VOCABULARY)),
  ];
}
