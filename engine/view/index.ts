export { traitText } from '../rulebook/describe/holders';
export { cardsNamedIn, cardView } from './cards';
export { describeId, termTooltip, tooltips } from './describe';
export { enemyView } from './enemies';
export { effectView, itemView } from './holders';
export { logLines } from './log';
export { matchView } from './match';
export { previewPlay } from './preview';
