/** Sounds, presets and variations that are dropped on a track. */
import type { DragEvent } from 'react';
import { newGesture } from '../../controls/drag';
import { carries, dragged } from '../../controls/dragged';
import { carriesFiles, droppedPaths } from '../../files/dropped-files';
import { hasExtension, SOUND_EXTENSIONS } from '../../files/file-names';
import { call } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { select } from '../../studio/selection';
import { addCrossfaded } from '../crossfading';
import { landmarks, snappedTime } from '../snapping';
import { timeAt, trackAt, trackTop, useViewport, xOf } from '../viewport';
import { pointIn } from './area-drag';
import { showDraft } from './draft';

/** Anywhere below the tracks is a new one. */
function destinationOf(event: DragEvent): { start: number; track: number } {
  const view = useViewport.getState();
  const [x, y] = pointIn(event);
  const track = trackAt(view, y);
  return { start: snappedTime(timeAt(view, x), landmarks(), event), track };
}

export function onDragOver(event: DragEvent): void {
  const { dataTransfer } = event;
  const kinds = ['sound', 'preset', 'clip'] as const;
  if (!carriesFiles(dataTransfer) && !kinds.some((kind) => carries(dataTransfer, kind))) return;
  event.preventDefault();
  const view = useViewport.getState();
  const { start, track } = destinationOf(event);
  showDraft({
    frame: { left: xOf(view, start), top: trackTop(view, track) - view.top, width: 48, height: view.row - 1 },
  });
}

function addDropped(event: DragEvent, gesture: string): Promise<string[]> | undefined {
  const { dataTransfer } = event;
  const destination = { ...destinationOf(event), gesture };
  const [sound, name, id] = (['sound', 'preset', 'clip'] as const).map((kind) => dragged(dataTransfer, kind));
  if (sound) return call('timeline.addSounds', { sounds: [sound], ...destination });
  if (name) return call('timeline.addPreset', { name, ...destination });
  if (id) return call('timeline.addClips', { ids: [id], ...destination });
  const isSound = (path: string): boolean => hasExtension(path, SOUND_EXTENSIONS);
  // A piece or a venue's file is left to the window as a whole.
  if (![...dataTransfer.files].some((file) => isSound(file.name))) return undefined;
  return droppedPaths(dataTransfer).then((paths) =>
    call('timeline.addSounds', { sounds: paths.filter(isSound), ...destination }),
  );
}

export function onDrop(event: DragEvent): void {
  showDraft({});
  const gesture = newGesture();
  const adding = addDropped(event, gesture);
  if (!adding) return;
  event.preventDefault();
  addCrossfaded(() => adding, gesture).then(select, reportFailure);
}
