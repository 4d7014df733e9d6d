import { defineKind } from '../kinds/define';
import {
  anyJson,
  type Data,
  defaulted,
  documented,
  either,
  flag,
  list,
  map,
  optional,
  ownId,
  record,
  required,
  text,
  whole,
} from '../schema/shapes';
import { FORMAT_VERSION } from './limits';

const operationFields = {
  op: required(
    documented({
      add: 'Sets a field, or inserts into a list. `-` as the index is the end of the list.',
      remove: 'Takes out what is at `path`.',
      replace: 'Changes what is at `path` to `value`.',
      move: 'Moves what is at `from` to `path`.',
      copy: 'Copies what is at `from` to `path`.',
      test: 'Stops the patch with an error unless `value` is at `path`.',
    }),
    'What to do.',
  ),
  path: required(text(), 'Where, such as `/Components/0/Amount`. Lists count from 0.'),
  value: optional(anyJson(), 'For `add`, `replace` and `test`.'),
  from: optional(text(), 'For `move` and `copy`.'),
};
export type Operation = Data<typeof operationFields>;

const NEEDS: Partial<Record<Operation['op'], 'value' | 'from'>> = {
  add: 'value',
  replace: 'value',
  test: 'value',
  move: 'from',
  copy: 'from',
};

export const patchKind = defineKind({
  kind: 'Patch',
  folder: 'patches',
  summary: 'Changes part of a definition from this pack or an earlier one, and leaves the rest to other mods.',
  fields: {
    Target: required(ownId(), 'The ID of the definition to change.'),
    Merge: optional(
      map(text(), anyJson()),
      'The fields to change (RFC 7386). `null` removes one; a list is replaced whole.',
    ),
    Operations: optional(list(record(operationFields)), 'Steps that can reach into lists (RFC 6902).'),
    Optional: optional(flag(), 'If the target is not there, the patch is passed over without an error.'),
    ID: optional(text(120), 'A label for the patch. Nothing refers to it.'),
    Name: optional(text(200), 'What the patch is for.'),
  },
  example: { Target: 'R_DEALT_OR_DEFENSE', Merge: { Cost: 0 } },
  check({ Merge, Operations }, report) {
    if (!Merge === !Operations)
      report(Merge ? ['Operations'] : [], 'A patch needs either "Merge" or "Operations", and not both.');
    for (const [index, operation] of Operations?.entries() ?? []) {
      const needed = NEEDS[operation.op];
      if (needed && !(needed in operation)) report(['Operations', index], `"${operation.op}" needs a "${needed}".`);
    }
  },
});
export type Patch = Data<typeof patchKind.fields>;

export const manifestKind = defineKind({
  kind: 'Manifest',
  summary: "The optional mod.json at a pack's root.",
  fields: {
    ID: optional(text(120), 'What other mods call this one. It stays the same from version to version.'),
    Name: optional(text(120), 'The name in the list of mods.'),
    Version: optional(text(60), 'Such as `1.2.0`. Of two copies of a mod, the higher version loads.'),
    Author: optional(text(200), 'Who made it.'),
    Description: optional(text(), 'What it does.'),
    FormatVersion: defaulted(whole(1), FORMAT_VERSION, 'The version of the content format that it is written in.'),
    Dependencies: defaulted(
      either(map(text(120), text(120)), list(text(120))),
      {},
      'The mods that must load first: each ID with a range of versions such as `^1.2.0`, or just a list of IDs.',
    ),
    OptionalDependencies: optional(
      list(text(120)),
      'The IDs of mods that load first if they are there. This mod also loads without them.',
    ),
  },
  example: { ID: 'my-mod', Name: 'My Mod', Version: '1.0.0', FormatVersion: FORMAT_VERSION },
});
export type Manifest = Data<typeof manifestKind.fields>;
