import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../core/base/units';
import { fitted } from '../../../core/piece/mappings/travel';
import type { Band } from '../../../core/piece/mix/mix';
import { BAND_PARAMETERS } from '../../../core/piece/mix/parameters';
import { ARROWS } from '../../controls/arrows';
import { followDrag, newGesture } from '../../controls/drag';
import { send } from '../../studio/connection';
import { move, type Controls } from '../controls';
import { acrossOf, downOf, frequencyAt, gainAt, heightName } from './plot';

/** In shares of the plot: about a semitone, and half a decibel. */
const KEY_STEP = { across: 1 / 120, down: 1 / 84 };
/** So many pixels of the wheel double the Q. */
const WHEEL_OCTAVE = 500;

interface BandHandleProps {
  controls: Controls;
  band: Band;
  /** From 1. */
  number: number;
  isChosen: boolean;
  onChoose(): void;
}

export function BandHandle({ controls, band, number, isChosen, onChoose }: BandHandleProps): ReactElement {
  const wheeling = useRef(newGesture());
  const upright = heightName(band);
  const [across, down] = [acrossOf(band.frequency), downOf(band[upright])].map((share) => clamp(share, 0, 1));
  const remove = (): void => send('mix.removeBand', { owner: controls.owner, band: number });

  function moveBy(right: number, lower: number, gesture?: string): void {
    const frequency = right === 0 ? band.frequency : frequencyAt(across + right);
    const height = lower === 0 ? band[upright] : fitted(BAND_PARAMETERS[upright], gainAt(down + lower));
    move(controls, { [`eq/${number}/frequency`]: frequency, [`eq/${number}/${upright}`]: height }, gesture);
  }

  function onPointerDown(press: PointerEvent): void {
    if (press.button !== 0) return;
    const { clientWidth, clientHeight } = press.currentTarget.parentElement as HTMLElement;
    followDrag(press, ({ dx, dy, event, gesture }) => {
      const pace = event.shiftKey ? 0.1 : 1;
      moveBy((pace * dx) / clientWidth, (pace * dy) / clientHeight, gesture);
    });
  }

  function onWheel({ deltaY }: { deltaY: number }): void {
    const q = fitted(BAND_PARAMETERS.q, Number((band.q * 2 ** (-deltaY / WHEEL_OCTAVE)).toPrecision(3)));
    move(controls, { [`eq/${number}/q`]: q }, wheeling.current);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow) moveBy(arrow[0] * KEY_STEP.across, arrow[1] * KEY_STEP.down);
    else if (event.key === 'Delete' || event.key === 'Backspace') remove();
    else return;
    event.preventDefault();
  }

  return (
    <button
      type="button"
      className="mixer-band"
      style={{ left: `${100 * across}%`, top: `${100 * down}%` }}
      aria-label={`Band ${number}`}
      aria-pressed={isChosen}
      title={`${BAND_PARAMETERS.type.names[band.type]}. Drag it, turn the wheel for its Q, or double-click to remove it.`}
      onFocus={onChoose}
      onDoubleClick={remove}
      onPointerEnter={() => (wheeling.current = newGesture())}
      {...{ onPointerDown, onWheel, onKeyDown }}
    >
      {number}
    </button>
  );
}
