/**
 * Everything that the title does not need, above all Pixi. Load it only through `loadLazyBundle`, never by a static
 * import.
 */
import { reportUndrawableArt } from '../notices/art-notices';

export { Menus } from '../screens/menus/menus';
export { MissingContent } from '../screens/play/missing';
export { PlaytestScreen } from '../screens/play/playtest';
export { RunScreen } from '../screens/play/run';
export { ClassChoice } from '../screens/start/class-choice';
export { Stage } from '../stage';

reportUndrawableArt();
