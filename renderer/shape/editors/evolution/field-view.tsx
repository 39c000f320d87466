import { useCallback, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { counted } from '../../../../core/base/text/wording';
import { clamp, type Seconds } from '../../../../core/base/units';
import type { Genotype, Output } from '../../../../core/generators/evolution/field';
import { MOST_GESTURE_POINTS, type Gesture, type GesturePoint } from '../../../../core/generators/evolution/gesture';
import { Canvas, type Draw } from '../../../controls/canvas';
import { followDrag, newGesture } from '../../../controls/drag';
import { pressedKeys } from '../../../frame/keys';
import { useChangeSetting, useSetting } from '../../parameters/edited-clip';
import { drawField } from './draw-field';
import { fieldMap } from './field-map';
import { useEvolution } from './use-evolution';

const BETWEEN_POINTS: Seconds = 0.03;
const KEY_STEP = 0.05;
const ARROWS: Partial<Record<string, [across: number, up: number]>> = {
  Left: [-1, 0],
  Right: [1, 0],
  Up: [0, 1],
  Down: [0, -1],
};

/** The sonic localisation field, on which gestures are drawn. */
export function FieldView(): ReactElement {
  const [output, stored, target] = [
    useSetting<Output>('output'),
    useSetting<Gesture>('gesture'),
    useSetting<Genotype>('target'),
  ];
  const change = useChangeSetting();
  const { insight, isPerformed } = useEvolution();
  const [drawn, setDrawn] = useState<Gesture>();
  const gesture = drawn ?? stored;
  const draw = useCallback<Draw>(
    (context, size) => gesture && drawField(context, size, { output, gesture, insight }),
    [output, gesture, insight],
  );

  const secondGene = output === 'dome' ? 'height' : 'intensity';

  function aim(place: Genotype, edit: string): void {
    for (const gene of ['localisation', secondGene] as const) {
      change(`target/${gene}`, place[gene], edit);
    }
  }

  /** As a click does, it sets one target in place of the gesture. */
  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[pressedKeys(event.nativeEvent)];
    if (!arrow) return;
    event.preventDefault();
    const stepped = (gene: number, steps: number, least: number): number =>
      clamp(Number((gene + steps * KEY_STEP).toFixed(3)), least, 1);
    const edit = newGesture();
    const localisation = stepped(target.localisation, arrow[0], -1);
    aim({ ...target, localisation, [secondGene]: stepped(target[secondGene], arrow[1], 0) }, edit);
    if (!isPerformed) change('gesture', [], edit);
  }

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const box = down.currentTarget.getBoundingClientRect();
    const map = fieldMap(output, box);
    const placeOf = (event: { clientX: number; clientY: number }): Genotype =>
      map.place(event.clientX - box.left, event.clientY - box.top, target);
    const first = placeOf(down);
    if (isPerformed) {
      const cancel = (edit: string): void => aim(target, edit);
      return aim(
        first,
        followDrag(down, (step) => aim(placeOf(step.event), step.gesture), { cancel }),
      );
    }

    const began = down.timeStamp;
    const points: GesturePoint[] = [{ time: 0, ...first }];
    followDrag(
      down,
      ({ event }) => {
        // The last point follows the pointer until it is far enough in time from the one before.
        const isProvisional =
          points.length > 1 && points[points.length - 1].time - points[points.length - 2].time < BETWEEN_POINTS;
        if (isProvisional || points.length === MOST_GESTURE_POINTS) points.pop();
        points.push({ time: Math.round(event.timeStamp - began) / 1000, ...placeOf(event) });
        setDrawn([...points]);
      },
      {
        click(edit) {
          aim(first, edit);
          change('gesture', [], edit);
        },
        drop: (edit) => change('gesture', points, edit),
        end: () => setDrawn(undefined),
      },
    );
  }

  return (
    <div className="evolution-field">
      <header className="dim">
        <span className="grow clipped">
          {isPerformed ? 'On stage: drag to move the target.' : 'Drag to record a gesture. Click to set one target.'}
        </span>
        <span className="key-population">● population</span>
        <span className="key-targets">+ targets</span>
        <span className="key-best">○ best</span>
      </header>
      <Canvas
        draw={draw}
        role="application"
        aria-label="Localisation field"
        title="The arrow keys move the target."
        tabIndex={0}
        {...{ onPointerDown, onKeyDown }}
      />
      <footer className="dim">
        {insight &&
          `Generation ${counted(insight.generations)} · individuals ${insight.window.from} to ${insight.window.to - 1} of ${counted(insight.size)} · distance ${insight.distance.toFixed(3)}`}
      </footer>
    </div>
  );
}
