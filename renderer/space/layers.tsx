import { useCallback, useMemo, type ReactElement } from 'react';
import type { Seconds } from '../../core/base/units';
import { isPatched } from '../../core/generators/kits/locus/wiring';
import { SPACE } from '../../core/generators/kits/spraying/locus';
import { soundGroupOf } from '../../core/generators/kits/spraying/sound-group';
import type { Signals } from '../../core/protocol/protocol';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { Canvas, type Draw } from '../controls/canvas';
import { useStudio } from '../studio/connection';
import { unlessSilent, useSignal, useSpeakerPeaks } from '../studio/use-signal';
import { drawCloud, type Cloud } from './draw/cloud';
import { drawFloor, drawListener } from './draw/floor';
import { stroke, tint, trace } from './draw/ink';
import { drawLoudspeakers } from './draw/loudspeakers';
import { drawEdges } from './draw/mesh';
import { drawLocus, drawSounding } from './draw/sounds';
import type { DistanceScale } from './geometry/distance-scale';
import { locusPath, locusShape, progressAt } from './geometry/locus-shape';
import type { Projection } from './geometry/projection';
import type { SpeakerScene } from './geometry/speaker-scene';

export interface LayerProps {
  view: Projection;
  scale: DistanceScale;
  speakers: SpeakerScene;
  cloud: Cloud;
  clip: ClipView | undefined;
}

/** Where in its content a clip is being heard, in an audition or in the piece. */
function timeIn(clip: ClipView, { audition, piece }: Signals['clock']): Seconds | undefined {
  if (audition?.clip === clip.id) return audition.time;
  if (piece === null || clip.id.startsWith('@')) return undefined;
  const since = piece - clip.start;
  return since >= 0 && since < (clip.duration ?? clip.content.length - clip.offset) ? since + clip.offset : undefined;
}

/** What changes only with an edit or the camera. */
export function StillLayer({ view, scale, speakers, cloud, clip }: LayerProps): ReactElement {
  const spray = soundGroupOf(clip);
  const coordinates = spray?.settings.coordinates;
  const [a, b, c] = spray ? SPACE[spray.settings.coordinates].map((name) => spray.settings[name]) : [];
  const leaders = spray && [a, b, c].some(isPatched) ? spray.wiring : undefined;
  const path = useMemo(
    () => (coordinates ? locusPath(coordinates, [a, b, c], scale, leaders) : []),
    [coordinates, a, b, c, scale, leaders],
  );
  const draw = useCallback<Draw>(
    (context) => {
      drawCloud(context, view, cloud);
      drawFloor(context, view, scale);
      drawEdges(context, view, speakers, 'faint', 0.36);
      trace(context, view, path);
      stroke(context, tint('text', 0.22));
      drawListener(context, view);
    },
    [view, scale, speakers, cloud, path],
  );
  return <Canvas draw={draw} />;
}

/** What changes as things sound. */
export function LiveLayer({ view, scale, speakers, cloud, clip }: LayerProps): ReactElement {
  const spray = soundGroupOf(clip);
  const solo = useStudio((state) => state.speakerTest.solo);
  const meters = useSpeakerPeaks();
  const sounding = useSignal('sounding', unlessSilent);
  const clock = useSignal('clock', whileRunning);
  const time = clip && clock && timeIn(clip, clock);
  const draw = useCallback<Draw>(
    (context) => {
      drawLoudspeakers(context, view, speakers, { meters, solo });
      if (sounding) drawSounding(context, view, scale, sounding);
      if (!spray) return;
      drawLocus(
        context,
        view,
        locusShape(spray, progressAt(spray.settings, cloud.onsets, time ?? 0), scale),
        time !== undefined,
      );
    },
    [view, scale, speakers, cloud, spray, solo, meters, sounding, time],
  );
  return <Canvas draw={draw} />;
}

function whileRunning(clock: Signals['clock']): Signals['clock'] | undefined {
  return clock.piece === null && clock.audition === null ? undefined : clock;
}
