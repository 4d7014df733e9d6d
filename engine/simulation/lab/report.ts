import { meanInterval, ratio } from '../statistics';
import type { Differences, Readings } from './experiment';
import type { LabSetup, Subject } from './setup';
import type { Estimate, LabFlag, LabReport, Strength } from './types';

/** With fewer fights than this, the report gives no verdict. */
const MIN_FIGHTS = 20;
const NOTHING: Differences = { count: 0, sum: 0, sumOfSquares: 0, plays: 0 };
const BETWEEN_FIGHTS =
  /"(Equip|Rest|ShopEntered|ActStart|ShopPrice|RestHealing|CardRewardSize|GoldGained|ConsumableSlots)"/;

function estimateOf({ count, sum, sumOfSquares }: Differences = NOTHING): Estimate {
  const [low, high] = meanInterval(sum, sumOfSquares, count);
  return { mean: ratio(sum, count), low, high, samples: count };
}

const strengthOf = ({ ID, Name }: Subject, sums = NOTHING): Strength => ({
  id: ID,
  name: Name,
  ...estimateOf(sums),
  playsPerFight: ratio(sums.plays, sums.count),
});

/** A peer is measured relative to the subject. Adding the subject's strength and uncertainty gives its own. */
function absoluteStrength(subject: Estimate, gap: Strength): Strength {
  const mean = subject.mean + gap.mean;
  const margin = Math.hypot(subject.high - subject.mean, gap.high - gap.mean);
  return { ...gap, mean, low: mean - margin, high: mean + margin };
}

const points = (value: number): string => Math.abs(value).toFixed(1);

function verdictOf(subject: Estimate, gaps: readonly Estimate[], edit: Estimate | undefined): string {
  if (subject.samples < MIN_FIGHTS) return 'Too few fights to tell.';
  const worth =
    subject.low > 0 || subject.high < 0
      ? `It ${subject.mean > 0 ? 'saves' : 'costs'} about ${points(subject.mean)} health a fight.`
      : 'It makes no clear difference to a fight.';
  const [weaker, stronger] = [gaps.filter(({ high }) => high < 0).length, gaps.filter(({ low }) => low > 0).length];
  const rank =
    weaker + stronger === 0
      ? 'None of its peers is clearly stronger or weaker.'
      : `Of its peers (${gaps.length}), it clearly beats ${weaker} and clearly trails ${stronger}.`;
  const change =
    edit && (edit.low > 0 || edit.high < 0)
      ? `The edit makes it ${edit.mean > 0 ? 'stronger' : 'weaker'} by ${points(edit.mean)}.`
      : 'The edit makes no clear difference.';
  return [worth, ...(gaps.length > 0 ? [rank] : []), ...(edit ? [change] : [])].join(' ');
}

function flagsOf(subject: Subject, { samples, playsPerFight }: Strength): LabFlag[] {
  const flags: LabFlag[] = [];
  const isPlayed = subject.Kind === 'Card' || subject.Slot === 'Consumable';
  if (isPlayed && samples >= MIN_FIGHTS && playsPerFight === 0) {
    flags.push({
      type: 'neverPlayed',
      message: `The bot never ${subject.Kind === 'Card' ? 'played' : 'used'} it in ${samples} fights.`,
    });
  }
  if (BETWEEN_FIGHTS.test(JSON.stringify(subject.Components))) {
    flags.push({ type: 'outsideFights', message: 'What it does between fights is not measured.' });
  }
  return flags;
}

export function labReport(setup: LabSetup, readings: Readings, progress: number): LabReport {
  const subject = strengthOf(setup.subject, readings.own.get('subject'));
  const gaps = setup.peers
    .map((peer) => strengthOf(peer, readings.peers.get(peer.ID)))
    .filter(({ samples }) => samples > 1);
  const edit = setup.edited ? estimateOf(readings.own.get('edit')) : undefined;
  return {
    progress,
    className: setup.classes.map(({ Name }) => Name).join(', '),
    fights: readings.fights,
    unit: 'health saved a fight',
    peerGroup: setup.peerGroup,
    subject,
    ...(edit && { edit, before: strengthOf(setup.subject, readings.own.get('before')) }),
    peers: gaps.map((gap) => absoluteStrength(subject, gap)).sort((a, b) => b.mean - a.mean),
    verdict: verdictOf(subject, gaps, edit),
    flags: [...readings.flags, ...flagsOf(setup.subject, subject)],
  };
}
