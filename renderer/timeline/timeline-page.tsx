import {
  ArrowRightToLine,
  AudioWaveform,
  Flag,
  Shuffle,
  Spline,
  Magnet,
  Maximize2,
  Plus,
  Repeat,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Panel } from '../controls/panel';
import { ActionButton } from '../frame/action-button';
import { useStudio } from '../studio/connection';
import { Arrangement } from './arrangement';
import { useCrossfading } from './crossfading';
import { Inspector } from './inspector';
import { SoundSpace } from './placing/sound-space';
import { useFollowing } from './playhead';
import { useSnapping } from './snapping';
import { useSpectrogramShown } from './spectrogram/use-spectrogram';
import './timeline.css';

function Tools(): ReactElement {
  const looping = useStudio(({ transport }) => transport.loop !== null);
  return (
    <>
      <ActionButton action="track.add" look="quiet" icon={Plus} text="Track" />
      <ActionButton action="lane.add" look="quiet" icon={Spline} text="Lane" />
      <ActionButton action="marker.add" look="quiet" icon={Flag} text="Marker" />
      <ActionButton
        action="timeline.spectrogram"
        look="quiet"
        icon={AudioWaveform}
        text="Spectrogram"
        pressed={useSpectrogramShown()}
      />
      <ActionButton
        action="timeline.crossfading"
        look="quiet"
        icon={Shuffle}
        text="Crossfade"
        pressed={useCrossfading()}
      />
      <ActionButton action="timeline.loop" look="quiet" icon={Repeat} text="Loop" pressed={looping} />
      <ActionButton action="timeline.snap" look="quiet" icon={Magnet} text="Snap" pressed={useSnapping()} />
      <ActionButton
        action="timeline.follow"
        look="quiet"
        icon={ArrowRightToLine}
        text="Follow"
        pressed={useFollowing()}
      />
      <ActionButton action="timeline.zoomOut" look="quiet" icon={ZoomOut} />
      <ActionButton action="timeline.zoomIn" look="quiet" icon={ZoomIn} />
      <ActionButton action="timeline.showPiece" look="quiet" icon={Maximize2} />
    </>
  );
}

export function TimelinePage(): ReactElement {
  return (
    <div className="timeline-page">
      <Panel title="Timeline" tools={<Tools />}>
        <Arrangement />
      </Panel>
      <Inspector />
      <div className="timeline-space">
        <SoundSpace />
      </div>
    </div>
  );
}
