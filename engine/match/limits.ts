export const BASE_ENERGY = 3;
export const BASE_DRAW = 5;
export const HAND_LIMIT = 10;
export const BARE_HERO_HEALTH = 80;

/** A chain of components is cut after this many steps, or at this depth of triggers, cards and weapons. */
export const STEP_LIMIT = 20_000;
export const DEPTH_LIMIT = 100;

/** A holder counts as one more level for each this many that its components nest, which keeps the call stack safe. */
export const NESTING_PER_LEVEL = 4;

/** Past these, adding a card or summoning does nothing. */
export const CARD_LIMIT = 2000;
export const LIVING_ENEMY_LIMIT = 5;
export const COMBATANT_LIMIT = 200;

/** The effects that one combatant can have before no more that are written in place are added. */
export const LASTING_LIMIT = 200;
export const LIVING_ALLY_LIMIT = 3;
