import type { ReactElement } from 'react';
import { pathOf } from '../../../core/piece/edits/sound-paths';
import { toScene } from '../../space/geometry/distance-scale';
import { pickPoint } from '../../space/geometry/picking';
import { SpaceView, type SpaceEditor } from '../../space/space-view';
import { useStudio } from '../../studio/connection';
import { useSelection } from '../../studio/selection';
import { playheadTime } from '../playhead';
import { contentTimeAt } from './content-time';
import { drawPath, moveSound, recordPath } from './path-drags';
import { heardPlace, usePlacing, type SoundView } from './path-edits';
import { PathLayer } from './path-layer';
import { PathTools } from './path-tools';
import './placing.css';

const MOST_SHOWN = 12;
const GRIP_PIXELS = 14;

function farthestOf(clip: SoundView): number {
  const { distance } = pathOf(clip);
  return typeof distance === 'number' ? distance : distance.reduce((most, { value }) => Math.max(most, +value), 0);
}

/** The Space view, with the selected sounds in it. Any of several can be moved, and one alone can be given a path. */
export function SoundSpace(): ReactElement {
  const selection = useSelection();
  const { clips: all, tracks } = useStudio(({ piece }) => piece);
  const clips = all
    .filter((clip): clip is SoundView => clip.kind === 'sound' && selection.has(clip.id))
    .slice(0, MOST_SHOWN);
  const tool = usePlacing((placing) => (clips.length === 1 ? placing.tool : 'Move'));
  const farthest = usePlacing((placing) => placing.farthest) ?? Math.max(1, ...clips.map(farthestOf));
  if (clips.length === 0) return <SpaceView />;

  const editor: SpaceEditor = {
    farthest,
    cursor: tool === 'Move' ? undefined : 'crosshair',
    tools: clips.length === 1 && <PathTools key={clips[0].id} clip={clips[0]} />,
    layer: (view, scale) =>
      clips.map((clip) => <PathLayer key={clip.id} track={tracks[clip.track]} {...{ clip, view, scale }} />),
    onPress(down, at, view, scale) {
      const times = clips.map((clip) => contentTimeAt(clip, playheadTime()));
      const points = clips.map((clip, index) => toScene(scale, heardPlace(clip, times[index])));
      const held = tool === 'Move' ? pickPoint(view, points, at, GRIP_PIXELS) : 0;
      if (held === undefined) return false;
      usePlacing.setState({ farthest });
      const grip = { clip: clips[held], time: times[held], at, view, scale };
      if (tool === 'Move') moveSound(down, { ...grip, at: view.project(points[held]) });
      else (tool === 'Draw' ? drawPath : recordPath)(down, grip);
      return true;
    },
  };
  return <SpaceView editor={editor} />;
}
