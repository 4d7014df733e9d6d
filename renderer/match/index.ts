import './match.css';
import './field/field.css';
import './hand/hand.css';
import './field/orb-row.css';
import './playback/writing.css';
import './hud/hud.css';
import './hud/resources.css';

export type { MatchHost } from './common/host';
export { ChoiceDialog } from './overlays/choice-dialog';
export { MatchScreen, type MatchScreenProps } from './screen';
