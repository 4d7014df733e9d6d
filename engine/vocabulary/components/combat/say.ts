import { either, list, required, text } from '../../../schema/shapes';
import { defineAction } from '../define';

const LONGEST = 160;

export const say = defineAction({
  type: 'Say',
  group: 'Combat',
  summary: 'Its owner speaks, in a bubble and in the log. It changes nothing, and adds no rules text.',
  fields: {
    Text: required(
      either(text(LONGEST), list(text(LONGEST), 1)),
      'What is said. Of a list, the number of the turn picks one.',
    ),
  },
  example: { Text: 'You again.' },
  on: 'Move',
  matchOnly: true,
  run({ Text }) {
    const lines = [Text].flat();
    return ({ match, result }, who) => {
      const said = lines[Math.max(0, match.state.turn - 1) % lines.length] ?? '';
      if (match.events) match.emit({ type: 'Spoke', who: who.state.index, text: said });
      return result;
    };
  },
  describe: () => undefined,
});
