import { fingerprint } from '../../../fingerprint';
import { runSteps } from '../../../match/runtime/steps';
import { components, list, record, required } from '../../../schema/shapes';
import { hero } from '../../../text/who';
import { defineAction } from '../define';

export const chooseOne = defineAction({
  type: 'ChooseOne',
  group: 'Flow',
  summary: 'Lets the player choose which of several lists runs.',
  fields: {
    Options: required(
      list(record({ Components: required(components(), 'What runs if it is chosen.') }), 2, 10),
      'The modes to choose from.',
    ),
  },
  example: {
    Options: [{ Components: [{ Type: 'Damage', Amount: 9 }] }, { Components: [{ Type: 'DrawCard', Amount: 2 }] }],
  },
  run({ Options }, compile) {
    const modes = Options.map((_, index) => compile.steps('Options', index, 'Components'));
    const keys = Options.map(fingerprint);
    return (activation) => {
      // A bot's many look-aheads never read the text, so it is made only when asked for.
      const options = keys.map((key, index) => ({
        key,
        get text() {
          return compile.text(activation, 'Options', index, 'Components');
        },
      }));
      const [pick = 0] = activation.match.choose({ prompt: 'Choose one', purpose: 'mode', options, min: 1, max: 1 });
      return runSteps(activation, modes[pick] ?? []);
    };
  },
  describe: ({ Options }, text) => ({
    kind: 'choice',
    chooser: hero(text.context),
    options: Options.map((_, index) => ({ body: text.list('Options', index, 'Components') })),
  }),
});
