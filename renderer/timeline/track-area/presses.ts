/** What a press in the track area leads to. */
import type { PointerEvent } from 'react';
import { placed, type PlacementChange } from '../../../core/piece/edits/place-clips';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import { clockTime } from '../../controls/clock-time';
import { call, send, useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { idsOf, select, selectedClips, useSelection } from '../../studio/selection';
import { choose } from '../chosen';
import { addCrossfaded, crossfaded } from '../crossfading';
import { endOf, endTrimmed, faded, lengthOf, louder, moved, spanOf, startTrimmed, topTrack } from '../drags';
import { shownGain } from '../drawing/draw-clip';
import { boxOf, type Hit, type Part } from '../drawing/geometry';
import { landmarks, snappedShift, snappedTime } from '../snapping';
import { timeAt, trackAt, trackTop, useViewport } from '../viewport';
import { followAreaDrag, pointIn, type AreaStep } from './area-drag';
import { showDraft, useDraft } from './draft';

const DECIBELS_PER_PIXEL = 0.25;

const addsToSelection = ({ shiftKey, ctrlKey, metaKey }: PointerEvent): boolean => shiftKey || ctrlKey || metaKey;

const READOUTS: Record<Part, (clip: ClipView) => string> = {
  body: ({ start }) => clockTime(start, 3),
  start: ({ start }) => clockTime(start, 3),
  end: (clip) => `${lengthOf(clip).toFixed(3)} s long`,
  fadeIn: ({ fadeIn }) => `${fadeIn.toFixed(2)} s in`,
  fadeOut: ({ fadeOut }) => `${fadeOut.toFixed(2)} s out`,
  gain: ({ gain, lanes }) => (lanes?.gain ? 'Its lane sets the gain' : shownGain(gain)),
};

/** The clip that is held does the snapping, and the other selected clips go with it. */
function changesFor({ clip, part }: Hit, clips: ClipView[], { by, down, keys }: AreaStep): PlacementChange[] {
  const snapped = (...edges: number[]): number =>
    snappedShift(edges, by, landmarks(part === 'body' && keys.altKey ? [] : idsOf(clips)), keys);
  const view = useViewport.getState();
  if (part === 'gain') return clips.map((each) => louder(each, -down * DECIBELS_PER_PIXEL * (keys.shiftKey ? 0.2 : 1)));
  if (part === 'fadeIn' || part === 'fadeOut') return clips.map((each) => faded(each, part, Number(by.toFixed(3))));
  if (part === 'body') {
    // A clip that is dragged straight to another track keeps its time.
    const shift = Math.abs(by * view.scale) < 3 ? 0 : snapped(clip.start, endOf(clip));
    const track = trackAt(view, trackTop(view, clip.track) - view.top + view.row / 2 + down);
    return moved(clips, shift, track - clip.track, useStudio.getState().piece.tracks.length);
  }
  const shift = snapped(part === 'start' ? clip.start : endOf(clip));
  return clips.map((each) => (part === 'start' ? startTrimmed : endTrimmed)(each, shift));
}

async function commit(clips: ClipView[]): Promise<void> {
  const { changes, copying } = useDraft.getState();
  if (!changes) return;
  if (!copying) return call('timeline.place', { changes: [...changes] });
  const copies = clips.map((clip, index) => placed(clip, changes[index]));
  const destination = { start: spanOf(copies)[0], track: topTrack(copies) };
  select(await addCrossfaded((gesture) => call('timeline.addClips', { ids: idsOf(clips), ...destination, gesture })));
}

export function pressClip(press: PointerEvent, hit: Hit): void {
  const { id } = hit.clip;
  const before = useSelection.getState();
  if (!before.has(id)) select(addsToSelection(press) ? [...before, id] : [id]);
  const clips = selectedClips();
  const held = idsOf(clips).indexOf(id);
  followAreaDrag(
    press,
    (step) => {
      const changes = changesFor(hit, clips, step);
      const readout = { text: READOUTS[hit.part](placed(hit.clip, changes[held])), x: step.x, y: step.y };
      const copying = hit.part === 'body' && step.keys.altKey;
      showDraft({ changes: copying ? changes : crossfaded(changes), copying, readout });
    },
    (outcome) => {
      if (outcome === 'clicked' && before.has(id)) {
        select(addsToSelection(press) ? [...before].filter((other) => other !== id) : [id]);
      }
      if (outcome !== 'dragged') return showDraft({});
      const draft = useDraft.getState();
      // The draft stands until the studio has answered, or the clips would jump back for a moment.
      commit(clips)
        .catch(reportFailure)
        .finally(() => useDraft.getState() === draft && showDraft({}));
    },
  );
}

/** A drag selects what its box touches. A click selects nothing, and moves the playhead there unless it is playing. */
export function pressGround(press: PointerEvent): void {
  const before = useSelection.getState();
  const kept = addsToSelection(press) ? [...before] : [];
  const pressed = timeAt(useViewport.getState(), pointIn(press)[0]);
  choose(null);
  select(kept);
  followAreaDrag(
    press,
    ({ by, down, x, y }) => {
      const view = useViewport.getState();
      const [width, height] = [Math.abs(by * view.scale), Math.abs(down)];
      const [left, top] = [by > 0 ? x - width : x, down > 0 ? y - height : y];
      const touched = useStudio.getState().piece.clips.filter((clip) => {
        const box = boxOf(clip, view);
        return box.right > left && box.left < left + width && box.bottom > top && box.top < top + height;
      });
      select([...kept, ...idsOf(touched)]);
      showDraft({ frame: { left, top, width, height } });
    },
    (outcome) => {
      showDraft({});
      if (outcome === 'cancelled') select(before);
      if (outcome !== 'clicked' || addsToSelection(press) || useStudio.getState().transport.playing) return;
      send('transport.seek', { time: snappedTime(pressed, landmarks(), press) });
    },
  );
}
