/** What the components that change one copy share in their text. */
import type { Period } from '../../../match/state/state';
import { runsBetweenMatches } from '../../../text/cards';
import type { Describer } from '../../../text/describer';
import { PERIOD_WORDS, type Phrase } from '../../../text/phrase';

/** "for this match". Between matches every change is for the run, which goes without saying. */
export const forPeriod = (text: Describer, period: Period): Phrase =>
  !runsBetweenMatches(text.context) && text.field('For', [period !== 'Run' && 'for', PERIOD_WORDS[period]]);
