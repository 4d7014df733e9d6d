import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { HeroView, MapNodeView, MapView } from '../../../../engine/view/run/types';
import { arrowFocus, Icon } from '../../../ui';
import { DAMAGE_SIGNS, ROOM_SIGNS, roomLabel, roomName, routesFrom, spotOf, threatText } from './rooms';
import './chart.css';

const walked = ({ status }: MapNodeView): boolean => status === 'visited' || status === 'current';

function Roads({ map, lit }: { map: MapView; lit: ReadonlySet<number> }): JSX.Element {
  const kindOf = (from: MapNodeView, to: MapNodeView): string => {
    if (walked(from) && walked(to)) return 'walked';
    if (lit.has(to.index) && (lit.has(from.index) || from.status === 'current')) return 'lit';
    return from.status === 'missed' || from.status === 'visited' || to.status === 'missed' ? 'missed' : 'ahead';
  };
  const roads = map.nodes.flatMap((from) =>
    from.next.flatMap((index) => map.nodes[index] ?? []).map((to) => ({ from, to })),
  );
  return (
    <svg class="roads" aria-hidden="true">
      {roads.map(({ from, to }) => {
        const [a, b] = [spotOf(map, from), spotOf(map, to)];
        return (
          <line
            key={`${from.index} ${to.index}`}
            class={kindOf(from, to)}
            x1={`${a.x}%`}
            y1={`${a.y}%`}
            x2={`${b.x}%`}
            y2={`${b.y}%`}
          />
        );
      })}
    </svg>
  );
}

interface Props {
  map: MapView;
  hero: HeroView;
  /** Shown under the map while no room is pointed at. */
  flavour?: string;
  onTravel?(node: number): void;
}

/** The act's map. It scrolls from left to right. */
export function Chart({ map, hero, flavour, onTravel }: Props): JSX.Element {
  const [pointed, setPointed] = useState<number | null>(null);
  const scroll = useRef<HTMLDivElement>(null);
  const shown = pointed === null ? undefined : map.nodes[pointed];
  const lit = routesFrom(map, pointed);
  const entry =
    map.nodes.find(({ status }) => status === 'open') ??
    map.nodes.find(({ status }) => status === 'current') ??
    map.nodes[0];
  useLayoutEffect(
    () => scroll.current?.querySelector('[tabindex="0"]')?.scrollIntoView({ inline: 'center', block: 'nearest' }),
    [],
  );

  const hasOneWay = map.nodes.filter(({ status }) => status === 'open').length === 1;
  const room = (node: MapNodeView): JSX.Element => {
    const { index, status, boss } = node;
    const { x, y } = spotOf(map, node);
    const { art } = ROOM_SIGNS[node.room];
    const past = status === 'missed' || status === 'visited';
    return (
      <div
        key={index}
        class="spot"
        style={{ left: `${x}%`, top: `${y}%` }}
        onPointerEnter={() => setPointed(past ? null : index)}
        onPointerLeave={() => setPointed(null)}
        onFocusIn={() => setPointed(index)}
        onFocusOut={() => setPointed(null)}
      >
        <button
          type="button"
          class="room"
          data-roving
          data-first={(status === 'open' && hasOneWay) || undefined}
          data-room={node.room}
          data-status={status}
          disabled={past}
          aria-disabled={status !== 'open'}
          aria-label={roomLabel(map, node)}
          tabIndex={status === 'open' || node === entry ? 0 : -1}
          onClick={() => onTravel?.(index)}
        >
          {status === 'current' ? <Icon art={hero.art} flip={hero.flipArt} /> : <Icon art={boss?.art ?? art} />}
          {!past && status !== 'current' && (
            <span class="threats">
              {node.damageTypes.map((type) => (
                <span key={type} class="threat" data-type={type}>
                  <Icon art={DAMAGE_SIGNS[type]} />
                </span>
              ))}
            </span>
          )}
        </button>
        {boss && (
          <span class="boss-name" aria-hidden="true">
            {boss.name}
          </span>
        )}
      </div>
    );
  };

  return (
    <>
      <div class="map-frame">
        <div class="map-window" ref={scroll}>
          <div
            class="chart"
            role="toolbar"
            aria-label="Rooms"
            style={{ '--rows': map.rows, '--lanes': map.lanes }}
            onKeyDown={arrowFocus}
          >
            <Roads map={map} lit={lit} />
            {map.nodes.map(room)}
          </div>
        </div>
      </div>
      <div class="chart-notes">
        {shown ? (
          <p aria-hidden="true">
            <b>{roomName(shown)}.</b> {ROOM_SIGNS[shown.room].about} {threatText(shown)}
          </p>
        ) : (
          <p class="flavour">{flavour}</p>
        )}
        <Legend />
      </div>
    </>
  );
}

function Legend(): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {Object.entries(ROOM_SIGNS).map(
        ([name, { art }]) =>
          name !== 'Boss' && (
            <li key={name}>
              <Icon art={art} /> {name}
            </li>
          ),
      )}
      {Object.entries(DAMAGE_SIGNS).map(([type, art]) => (
        <li key={type}>
          <span class="threat" data-type={type}>
            <Icon art={art} />
          </span>{' '}
          {type} damage
        </li>
      ))}
    </ul>
  );
}
