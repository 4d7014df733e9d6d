import type { TargetGroup } from '../match/runtime/target-groups';
import type { ComponentData, Formula, JsonPath } from '../schema/shapes';
import type { Noun, Phrase } from './phrase';
import type { Sum } from './quantities';
import type { Party, Quantity, Voice } from './voice';

/** What one component puts itself into English with. Paths are relative to the component. */
export interface Speaker {
  readonly voice: Voice;
  with(changes: Partial<Voice>): Speaker;
  party(name: TargetGroup): Party;
  sum(formula: Formula): Sum;
  claim(condition: string, holds?: boolean): Phrase;
  amount(formula: Formula, thing: Noun, tail?: Phrase, moreIsBetter?: boolean): Phrase;
  total(): Phrase;
  count(...path: JsonPath): number;
  list(...path: JsonPath): Phrase;
  lastList(...path: JsonPath): Phrase;
  quoted(components: readonly ComponentData[]): Phrase;
  branch(name: string, phrase: Phrase): Phrase;
  resultOf(...path: JsonPath): Quantity | undefined;
  spellOut(effectId: string, stacks: number): Phrase | undefined;
}
