import { signal } from '@preact/signals';
import { isAimed, type Targets } from '../../../engine/kinds/card';
import type { MatchCommand } from '../../../engine/match/commands';
import type { Answer } from '../../../engine/session';
import type { CombatantView, MatchView } from '../../../engine/view/types';
import { playSound } from '../../sound';
import type { Point } from '../../stage';
import { announce, hideTips } from '../../ui';
import { cardButton, heroButton, itemButton, puppetButton } from '../common/elements';
import type { LiveMatch, Playback } from '../playback/playback';
import { shake } from '../playback/visual-effects';

/** A card, a consumable or a button, as the command that would use it. */
export type Usable = Extract<MatchCommand, { type: 'Play' | 'Use' | 'Press' }>;

const NOTICE_TIME = 2600;

export const livingOn = (view: MatchView, side: CombatantView['side']): number[] =>
  view.combatants.filter((each) => each.side === side && each.presence === 'alive').map(({ index }) => index);

export const elementOf = (usable: Usable): HTMLElement | null =>
  usable.type === 'Play'
    ? cardButton(usable.card)
    : usable.type === 'Press'
      ? heroButton(usable.button)
      : itemButton(usable.item);

function viewOf(
  { hand, items, buttons }: MatchView,
  usable: Usable,
): { targets: Targets; refusal?: string | null } | undefined {
  if (usable.type === 'Play') return hand.find(({ card }) => card === usable.card);
  return usable.type === 'Press' ? buttons[usable.button] : items[usable.item];
}

const isAvoidableDeath = ({ forecast, hand, buttons, items }: MatchView): boolean =>
  forecast.lethal &&
  ([...hand, ...buttons].some(({ refusal }) => refusal === null) || items.some(({ slot }) => slot === 'Consumable'));

const isSame = (a: Usable | null, b: Usable): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The input state of a match: what is held, aimed at or hovered. The mouse and the keyboard share it. */
export class Controls {
  /** What has been picked up and not yet used. */
  readonly held = signal<Usable | null>(null);
  readonly target = signal<number | null>(null);
  /** Where the pointer is while something is held, or `null` while the keyboard aims. */
  readonly pointer = signal<Point | null>(null);
  /** The card under the pointer or the focus. */
  readonly examined = signal<number | null>(null);
  /** Whether the last input came from the keyboard. */
  readonly byKeyboard = signal(false);
  /** Why the last action was refused. */
  readonly notice = signal<string | null>(null);
  /** The player is being asked whether to end a turn that kills the hero. */
  readonly doubtsEnding = signal(false);
  private noticeTimer = 0;

  constructor(
    private readonly present: () => LiveMatch,
    private readonly playback: Playback,
  ) {}

  needsTarget(usable: Usable): boolean {
    return isAimed(viewOf(this.present().view, usable)?.targets);
  }

  /** The side that something is aimed at. By default, what is held. */
  aimedSide(usable = this.held.peek()): 'ally' | 'enemy' {
    return usable && viewOf(this.present().view, usable)?.targets === 'SingleAlly' ? 'ally' : 'enemy';
  }

  /** The combatants that it can be aimed at, from left to right. */
  aims(usable = this.held.peek()): number[] {
    return livingOn(this.present().view, this.aimedSide(usable));
  }

  soleAim(usable = this.held.peek()): number | undefined {
    const aims = this.aims(usable);
    return aims.length === 1 ? aims[0] : undefined;
  }

  /**
   * Handles a click or a key. It uses the card or item at once, unless a target must be chosen. `pointer` is the click
   * position.
   */
  activate(usable: Usable, pointer: Point | null): void {
    if (isSame(this.held.peek(), usable)) {
      if (pointer) this.cancel();
      else this.useHeld(this.target.peek() ?? this.aims()[0]);
    } else if (this.pickUp(usable, pointer)) {
      if (!this.needsTarget(usable) || this.soleAim() !== undefined) this.useHeld();
      else this.askForTarget(pointer);
    }
  }

  /** Returns whether it can be used now. If not, it shows the reason. */
  pickUp(usable: Usable, pointer: Point | null): boolean {
    const refusal = viewOf(this.present().view, usable)?.refusal;
    hideTips();
    this.held.value = refusal ? null : usable;
    this.target.value = null;
    this.pointer.value = pointer;
    if (refusal) {
      this.refuse(refusal);
      shake(elementOf(usable));
    }
    return !refusal;
  }

  /** Moves the aim to the next or previous target, wrapping around. */
  stepTarget(step: number): void {
    const aims = this.aims();
    const at = aims.indexOf(this.target.peek() ?? -1);
    const target = aims.at(at < 0 ? 0 : (at + step) % aims.length) ?? null;
    this.pointer.value = null;
    this.target.value = target;
    if (target !== null) puppetButton(target)?.focus();
  }

  useHeld(target: number | undefined = this.soleAim()): void {
    const held = this.held.peek();
    if (held) this.send(this.needsTarget(held) ? { ...held, target } : held);
  }

  /** Returns whether anything was held. */
  cancel(): boolean {
    const held = this.held.peek();
    if (held && !this.pointer.peek()) elementOf(held)?.focus();
    this.drop();
    return held !== null;
  }

  drop(): void {
    this.held.value = null;
    this.target.value = null;
    this.pointer.value = null;
  }

  /** A fatal end of the turn is sent only when it is asked for again. */
  send(command: MatchCommand | Answer): void {
    const { view, choice } = this.present();
    const asks = command.type === 'EndTurn' && !choice && !this.doubtsEnding.peek() && isAvoidableDeath(view);
    this.doubtsEnding.value = asks;
    const refusal = asks ? null : this.present().send(command).refusal;
    this.drop();
    if (refusal) this.refuse(refusal);
    else this.notice.value = null;
  }

  undo(): void {
    this.drop();
    if (this.present().undo()) playSound('page');
    else this.refuse('There is nothing to undo. A move that shows something new can’t be taken back.');
  }

  private askForTarget(pointer: Point | null): void {
    // Skip the animation, so that the player aims at the enemies as they are now.
    if (this.playback.enemiesActing.peek()) this.playback.skip();
    playSound('draw');
    announce(this.aimedSide() === 'ally' ? 'Choose an ally.' : 'Choose a target.');
    if (!pointer) this.stepTarget(0);
  }

  private refuse(reason: string): void {
    playSound('refuse');
    this.notice.value = reason;
    clearTimeout(this.noticeTimer);
    this.noticeTimer = window.setTimeout(() => {
      this.notice.value = null;
    }, NOTICE_TIME);
  }
}
