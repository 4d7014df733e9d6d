import * as v from 'valibot';
import { call } from './define';

export const repertoireCalls = {
  /** Takes a card in loaded form, and returns the ID that it is given. */
  keepCard: call(
    v.strictObject({ card: v.looseObject({ Kind: v.literal('Card'), Name: v.string() }) }),
  ).returns<string>(),
  /** Asks where to save the zip. `needs` names the mods that the card depends on. */
  shareCard: call(v.strictObject({ id: v.string() })).returns<{ path: string; needs: string[] } | null>(),
};
