/** All that the title can do without, Pixi above all. It is a bundle of its own: nothing may import it outright. */
import { reportUndrawableArt } from '../notices/art-notices';

export { Programme } from '../screens/menus/menus';
export { MissingContent } from '../screens/play/missing';
export { RehearsalScreen } from '../screens/play/playtest';
export { RunScreen } from '../screens/play/run';
export { ClassChoice } from '../screens/start/class-choice';
export { Stage } from '../stage';

reportUndrawableArt();
