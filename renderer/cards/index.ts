import './cards.css';

export { Card, CardButton, wholeCardTip } from './card';
export { cardLabel, cardTips } from './describe';
export { type CardFit, cardFit } from './layout';
export { paintCard } from './paint';
