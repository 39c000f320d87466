/** Moving a sound, drawing its path and recording it. The pointer is where the sound is heard. */
import type { PointerEvent } from 'react';
import type { Seconds } from '../../../core/base/units';
import {
  hearingOf,
  movedPath,
  pathOf,
  pathThrough,
  placeOn,
  recordedOver,
  type PathSample,
  type SoundPath,
} from '../../../core/piece/edits/sound-paths';
import { toPosition, type Position } from '../../../core/space/coordinates';
import { followDrag } from '../../controls/drag';
import { toScene } from '../../space/geometry/distance-scale';
import { pointOnPlane } from '../../space/geometry/picking';
import type { Pixel } from '../../space/geometry/projection';
import { onSignal, send, useStudio } from '../../studio/connection';
import { notify } from '../../studio/notices';
import { heardSpan } from './content-time';
import { heardPlace, sendPath, usePlacing, type ShownSound, type SoundView } from './path-edits';

export interface Grip extends ShownSound {
  /** In the content, where the sound is shown. */
  time: Seconds;
  /** Where the drag begins. */
  at: Pixel;
}

/** From a lower point of view, a level plane is too nearly edge on to point at. */
const LEAST_PITCH = 20;
/** Each change to a playing path is crossfaded, so a recording is sent no more often than this. */
const SEND_MS = 200;

/** The sound's own place for the pointer. It keeps its height, or from the side its depth, and with Shift its distance. */
function placer({ clip, time: shown, at, view, scale }: Grip): (time: Seconds, step: Step) => Position {
  const hearing = hearingOf(clip, useStudio.getState().piece.tracks[clip.track]);
  const held = heardPlace(clip, shown);
  const isLevel = Math.abs(view.camera.pitch) >= LEAST_PITCH;
  return (time, { dx, dy, event }) => {
    const pixel = { x: at.x + dx, y: at.y + dy };
    const point = toPosition(pointOnPlane(view, pixel, toScene(scale, held), isLevel ? [0, 0, 1] : undefined));
    const distance = event.shiftKey ? held.distance : scale.distance(Math.min(point.distance, scale.rim * 0.9999));
    const elevation = event.shiftKey && isLevel ? held.elevation : point.elevation;
    return hearing.own({ azimuth: point.azimuth, elevation, distance }, time);
  };
}

interface Step {
  dx: number;
  dy: number;
  event: { shiftKey: boolean };
}

const showDraft = ({ id }: SoundView, path: SoundPath): void => usePlacing.setState({ draft: { id, path } });
const endDraft = (): void => usePlacing.setState({ draft: undefined, farthest: undefined });
const nothingToPutBack = (): void => undefined;

/** A sound that has a path takes all of it along. */
export function moveSound(down: PointerEvent, grip: Grip): void {
  const { clip, time } = grip;
  const [path, placeAt] = [pathOf(clip), placer(grip)];
  followDrag(
    down,
    (step) => {
      const moved = movedPath(path, placeOn(path, time), placeAt(time, step));
      showDraft(clip, moved);
      sendPath(clip, moved, step.gesture);
    },
    { cancel: nothingToPutBack, end: endDraft },
  );
}

/** The sound goes along the stroke at an even pace, from the clip's beginning to its end. */
export function drawPath(down: PointerEvent, grip: Grip): void {
  const { clip } = grip;
  const [[from, to], placeAt] = [heardSpan(clip), placer(grip)];
  const stroke = [{ dx: 0, dy: 0, event: { shiftKey: down.shiftKey }, along: 0 }];
  let path = pathOf(clip);
  followDrag(
    down,
    ({ dx, dy, event }) => {
      const last = stroke[stroke.length - 1];
      const along = last.along + Math.hypot(dx - last.dx, dy - last.dy);
      stroke.push({ dx, dy, event, along });
      const timeAt = (step: typeof last): Seconds => from + ((to - from) * step.along) / along;
      path = pathThrough(stroke.map((step) => ({ time: timeAt(step), ...placeAt(timeAt(step), step) })));
      showDraft(clip, path);
    },
    { drop: (gesture) => sendPath(clip, path, gesture), cancel: nothingToPutBack, end: endDraft },
  );
}

/** For as long as the button is down and the clip plays. If the piece is not playing, the press starts it. */
export function recordPath(down: PointerEvent, grip: Grip): void {
  const { clip } = grip;
  const [[from, to], old, placeAt] = [heardSpan(clip), pathOf(clip), placer(grip)];
  let pointer: Step = { dx: 0, dy: 0, event: { shiftKey: down.shiftKey } };
  let [path, samples, sent] = [old, [] as PathSample[], 0];
  let earlier = old;

  const stopListening = onSignal('clock', ({ piece }) => {
    const time = piece === null ? NaN : piece - clip.start + clip.offset;
    if (!(time >= from && time <= to) || time === samples.at(-1)?.time) return;
    // Round the transport's loop, each pass is recorded over the last.
    if (time < (samples.at(-1)?.time ?? 0)) [earlier, samples] = [recordedOver(earlier, samples, true), []];
    samples.push({ time, ...placeAt(time, pointer) });
    showDraft(clip, (path = recordedOver(earlier, samples, false)));
    if (performance.now() - sent < SEND_MS) return;
    sent = performance.now();
    sendPath(clip, path, gesture);
  });
  function keep(): void {
    if (samples.length > 0) sendPath(clip, recordedOver(earlier, samples, true), gesture);
    else notify('info', 'Nothing was recorded. Keep the button down while the clip plays.');
  }
  function end(): void {
    stopListening();
    endDraft();
  }
  const gesture = followDrag(down, (step) => (pointer = step), {
    click: keep,
    drop: keep,
    cancel: nothingToPutBack,
    end,
  });

  const { playing, position } = useStudio.getState().transport;
  const isWithin = position >= clip.start && position < clip.start + to - from;
  if (!playing) send('transport.play', { from: isWithin ? position : clip.start });
}
