import { Maximize2, Minimize2 } from 'lucide-react';
import { useCallback, useMemo, useState, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { counted } from '../../core/base/text/wording';
import type { Metres } from '../../core/base/units';
import { Button } from '../controls/button';
import { useEscape } from '../controls/escape';
import { shortNumber } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { useClipWithEvents } from '../studio/clips';
import { useStudio } from '../studio/connection';
import type { Cloud } from './draw/cloud';
import { domeRadius, toScene, wideScale, type DistanceScale } from './geometry/distance-scale';
import { type Projection, type Pixel } from './geometry/projection';
import { reachOf, speakerScene } from './geometry/speaker-scene';
import { LiveLayer, StillLayer, type LayerProps } from './layers';
import { Viewport, ViewTools } from './viewport';

function Legend({ clip, cloud: { onsets } }: Pick<LayerProps, 'clip' | 'cloud'>): ReactElement | null {
  if (!clip || onsets.length === 0) return null;
  const { eventCount } = clip.content;
  return (
    <div className="viewport-note row">
      0 s <span className="onset-ramp" /> {shortNumber(Number(onsets[onsets.length - 1].toPrecision(3)))} s
      <span className="grow" />
      {counted(eventCount)} {eventCount === 1 ? 'event' : 'events'}
    </div>
  );
}

/** What a page edits in the view. */
export interface SpaceEditor {
  /** The picture takes in this distance. */
  farthest: Metres;
  cursor?: string;
  /** Shown beside the picture. */
  tools: ReactNode;
  layer(view: Projection, scale: DistanceScale): ReactNode;
  /** It says whether it has taken the press. */
  onPress(down: PointerEvent, at: Pixel, view: Projection, scale: DistanceScale): boolean;
}

/** The loudspeakers and whatever sounds among them. With a `clip`, also all its events, and a spray's locus. */
export function SpaceView({ clip: id = '', editor }: { clip?: string; editor?: SpaceEditor }): ReactElement {
  const layout = useStudio((state) => state.layout);
  const { clip, events } = useClipWithEvents(id);
  const { azimuth, elevation, distance, time } = events ?? {};
  const dome = domeRadius(layout);
  const farthest = useMemo(() => Math.max(1, ...(distance ?? [])), [distance]);
  const decade = 10 ** Math.ceil(Math.log10(Math.max(farthest, editor?.farthest ?? 1)));
  const scale = useMemo(() => wideScale(dome, decade), [dome, decade]);
  const speakers = useMemo(() => speakerScene(layout, scale), [layout, scale]);
  const cloud = useMemo((): Cloud => {
    if (!azimuth || !elevation || !distance || !time) return { points: [], onsets: [] };
    const points = time.map((_, at) =>
      toScene(scale, { azimuth: azimuth[at], elevation: elevation[at], distance: distance[at] }),
    );
    return { points, onsets: time };
  }, [azimuth, elevation, distance, time, scale]);
  const reach = useMemo(
    () => reachOf(scale, [[0, 0, 1], ...speakers.points, ...cloud.points]),
    [scale, speakers, cloud],
  );
  const [large, setLarge] = useState(false);
  const shrink = useCallback(() => setLarge(false), []);
  useEscape(large, shrink);
  const tools = (
    <>
      <ViewTools />
      <Button
        look="quiet"
        icon={large ? Minimize2 : Maximize2}
        label="Fill the window with the space"
        pressed={large}
        onClick={() => setLarge(!large)}
      />
    </>
  );
  return (
    <Panel title="Space" className={large ? 'space-view large' : 'space-view'} tools={tools}>
      <div className="space-body">
        {editor?.tools}
        <Viewport
          label="The loudspeakers and the sounds among them"
          reach={reach}
          cursor={editor?.cursor}
          onPress={editor && ((down, at, view) => editor.onPress(down, at, view, scale))}
        >
          {(view) => (
            <>
              <StillLayer {...{ view, scale, speakers, cloud, clip }} />
              <LiveLayer {...{ view, scale, speakers, cloud, clip }} />
              {editor?.layer(view, scale)}
              <Legend {...{ clip, cloud }} />
            </>
          )}
        </Viewport>
      </div>
    </Panel>
  );
}
