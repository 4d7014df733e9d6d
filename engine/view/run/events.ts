import { type EventOption, FIRST_PAGE } from '../../kinds/event';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { conditionText, optionText } from '../../rulebook/describe/holders';
import { afterOption, canLeaveEvent, optionsOf, pageOf } from '../../run/rooms/events';
import { optionRefusal } from '../../run/rooms/options';
import type { EventScene } from '../../run/state';
import type { JsonPath } from '../../schema/shapes';
import type { RulesText, Span } from '../../spans';
import { changesView } from './hero';
import { joinLines } from './levels';
import type { SceneView } from './types';

export const DEFAULT_EVENT_ART = 'drama-masks';

const paragraphsOf = (prose = ''): string[] =>
  prose
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter((paragraph) => paragraph !== '');

/** What the option does, and then each outcome of a gamble with its odds. `path` is the option's. */
export function eventOptionText(book: Rulebook, { Components, Outcomes }: EventOption, path: JsonPath): RulesText {
  const total = Outcomes.reduce((sum, { Weight }) => sum + Weight, 0);
  const outcomes = Outcomes.flatMap((outcome, index): Span[][] => {
    if (outcome.Weight === 0) return [];
    const nothing = outcome.Next === undefined ? 'Nothing.' : 'It goes on.';
    const effect =
      outcome.Components.length > 0
        ? joinLines(optionText(book, outcome.Components, [...path, 'Outcomes', index, 'Components']))
        : [{ text: nothing }];
    return [[{ text: `${Math.round((outcome.Weight / total) * 100)}%: `, role: 'label' }, ...effect]];
  });
  return [...optionText(book, Components, [...path, 'Components']), ...outcomes];
}

/** The first page is the event itself, and has the index -1. */
const pathOfPage = (index: number): JsonPath => (index < 0 ? [] : ['Pages', index]);

export function eventSceneView(book: Rulebook, hero: Hero, scene: EventScene): SceneView {
  const { ID, Name, Art, Pages } = book.get('Event', scene.id);
  const { Options } = pageOf(book, scene);
  const pagePath = pathOfPage(Pages.findIndex((page) => page.Options === Options));
  return {
    type: 'Event',
    id: ID,
    name: Name,
    art: Art ?? DEFAULT_EVENT_ART,
    paragraphs: paragraphsOf(scene.result ? afterOption(book, scene).prose : pageOf(book, scene).Text),
    options: optionsOf(book, scene).map(([index, option]) => ({
      option: index,
      name: option.Name,
      text: eventOptionText(book, option, [...pagePath, 'Options', index]),
      refusal: optionRefusal(book, hero, option),
    })),
    changes: scene.result && changesView(book, scene.result.changes),
    canLeave: canLeaveEvent(book, hero, scene),
  };
}

export interface EventPageView {
  name: string;
  paragraphs: string[];
  options: { name: string; text: RulesText; condition?: RulesText }[];
}

/** A whole event outside any run, first page first. */
export function eventPagesView(book: Rulebook, id: string): EventPageView[] {
  const event = book.get('Event', id);
  return [{ ...event, Name: FIRST_PAGE }, ...event.Pages].map(({ Name, Text, Options }, page) => ({
    name: Name,
    paragraphs: paragraphsOf(Text),
    options: Options.map((option, index) => ({
      name: option.Name,
      text: eventOptionText(book, option, [...pathOfPage(page - 1), 'Options', index]),
      condition: option.Condition === undefined ? undefined : conditionText(book, option.Condition),
    })),
  }));
}
