import type { ComponentSpec } from './define';
import * as all from './list';

export type { ComponentSpec };

const GROUP_ORDER = ['Combat', 'Cards', 'Flow', 'Passive', 'Run'];

const specs = Object.values(all).sort(
  (a, b) => GROUP_ORDER.indexOf(a.group) - GROUP_ORDER.indexOf(b.group) || (a.type < b.type ? -1 : 1),
);

export const componentSpecs: ReadonlyMap<string, ComponentSpec> = new Map(specs.map((spec) => [spec.type, spec]));
