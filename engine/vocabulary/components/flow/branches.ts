import { subjectOf } from '../../../text/clauses';
import { mainClause, NEW_LINE, type Phrase, plain, t } from '../../../text/phrase';
import type { Speaker } from '../../../text/speaker';

/** Two branches on two lines, or inside another component, with the second in brackets. */
export const twoBranches = ({ voice }: Speaker, first: Phrase, second: Phrase): Phrase =>
  voice.nested ? t`${first} (${second})` : t`${first}${NEW_LINE}${second}`;

/** "if the target is Exposed, it loses 3 health". Two conditions merge unless an "otherwise" belongs to one of them. */
export function ifThen(claim: Phrase, state: Phrase, standsAlone = true): Phrase {
  if (state[0]?.text === 'if ') {
    const merges =
      standsAlone && !/ or (?!more|less|later|earlier|below|above)|[(;\n]/.test(plain(t`${claim}${state}`));
    return merges ? t`if ${claim} and ${state.slice(1)}` : t`if ${claim}, then ${state}`;
  }
  const subject = subjectOf(claim);
  const isAboutSame = subject?.startsWith('th') && subject === subjectOf(state);
  return t`if ${claim}, ${isAboutSame ? t`it${state.slice(1)}` : mainClause(state)}`;
}
