import { randomBytes } from 'node:crypto';

/** The folder in `mods/` that holds what the player makes in the editor. No other mod is installed under this name. */
export const OWN_FOLDER = 'my-changes';

/** The folder in `mods/` for the cards that the player has kept from won runs. */
export const REPERTOIRE_FOLDER = 'my-repertoire';

export const slugOf = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');

/** A unique mod ID: the name with a random suffix. */
export const uniqueId = (name: string): string => `${slugOf(name) || 'mod'}-${randomBytes(4).toString('hex')}`;
