/** What is performed, as places in time. */
import { useMemo } from 'react';
import type { Seconds } from '../../../core/base/units';
import { shownLength } from '../../../core/piece/edits/extent';
import type { Marker } from '../../../core/piece/markers';
import { audibleClips } from '../../../core/piece/piece-events';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import type { Played } from '../../../core/protocol/subjects/control';
import { useStudio } from '../../studio/connection';

export interface Span {
  id: string;
  name: string;
  start: Seconds;
  /** Infinity, if it has none that is known. */
  end: Seconds;
}

export interface Outline {
  /** Those that will be heard, in order of start. */
  clips: Span[];
  /** Each has a name. */
  markers: Marker[];
  end: Seconds;
}

function spanOf(clip: ClipView): Span {
  const { id, name, start, duration, content } = clip;
  const length = content.partial && duration === undefined ? Infinity : shownLength(clip, content.length);
  return { id, name: name || id, start, end: start + length };
}

export function useOutline(played: Played): Outline {
  const content = useStudio((state) => state[played]);
  const isMashup = useStudio(({ stage }) => stage.performing === 'mashup');
  return useMemo(() => {
    if (isMashup) return { clips: [], markers: [], end: Infinity };
    const [heard, markers = []] = 'clips' in content ? [audibleClips(content), content.markers] : [[content]];
    const clips = heard.map(spanOf).sort((a, b) => a.start - b.start);
    return {
      clips,
      markers: markers.map((marker, index) => ({ ...marker, name: marker.name || `Marker ${index + 1}` })),
      end: clips.reduce((last, { end }) => Math.max(last, end), 0),
    };
  }, [content, isMashup]);
}
