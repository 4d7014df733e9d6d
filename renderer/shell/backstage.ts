/** All that the title can do without, Pixi above all. It is a bundle of its own: nothing may import it outright. */
import { reportUndrawableArt } from './art-notices';

export { ClassChoice } from '../screens/lobby/class-choice';
export { MissingContent } from '../screens/play/missing';
export { RehearsalScreen } from '../screens/play/rehearsal';
export { RunScreen } from '../screens/play/run';
export { Programme } from '../screens/programme/programme';
export { Stage } from '../stage';

reportUndrawableArt();
