import type { JSX } from 'preact';
import type { RunSummary } from '../../../../engine/view/run/types';
import { counted } from '../../../format';
import { arrowFocus, Icon, tip } from '../../../ui';
import { ROOM_SIGNS } from '../../play/map/rooms';

/** The rooms of a past run, with a bar under each for the health that the hero entered it with. */
export function Route({ summary: { route = [], rooms } }: { summary: RunSummary }): JSX.Element | null {
  const stops = route.flatMap((leg) => leg.stops);
  if (stops.length === 0) return null;
  const mostHealth = Math.max(...stops.map(({ health }) => health));
  return (
    <>
      <h4 class="subheading">Route</h4>
      {rooms > stops.length && (
        <p class="hint">After {counted(rooms - stops.length, 'room')} of which there is no record:</p>
      )}
      <div class="route" role="toolbar" aria-label="Route" onKeyDown={arrowFocus}>
        {route.map((leg, attempt) => (
          <div key={attempt} class="route-leg">
            <span>{leg.actName}</span>
            <div>
              {leg.stops.map((stop) => {
                const { art } = ROOM_SIGNS[stop.room];
                const name = stop.name ? `${stop.room}: ${stop.name}` : stop.room;
                const text = `${leg.actName}, scene ${stop.floor}. Entered with ${stop.health} health.`;
                return (
                  <button
                    key={stop.floor}
                    type="button"
                    data-room={stop.room}
                    data-roving
                    tabIndex={stop === stops[0] ? 0 : -1}
                    style={{ '--health': `${(100 * stop.health) / mostHealth}%` }}
                    aria-label={`${name}. ${text}`}
                    {...tip(() => [{ name, art, text: [[{ text }]] }])}
                  >
                    <Icon art={art} />
                  </button>
                );
              })}
            </div>
          </div>
        ))}
      </div>
    </>
  );
}
