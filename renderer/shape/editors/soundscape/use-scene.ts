import { useContext, useMemo } from 'react';
import type { Seconds } from '../../../../core/base/units';
import type { SoundscapeSettings } from '../../../../core/generators/soundscape/parameters';
import type { SoundscapeInsight } from '../../../../core/generators/soundscape/playing/scene-player';
import type { Scene } from '../../../../core/generators/soundscape/scene';
import { moved } from '../../../../core/generators/soundscape/scene-edits';
import { listenerOf, type Pose } from '../../../../core/generators/soundscape/space/listener';
import { SOUNDING_FIELDS } from '../../../../core/protocol/subjects/sound';
import { toVector, wrapAzimuth, type Vector } from '../../../../core/space/coordinates';
import { unlessSilent, useSignal, useInsight, useTimeHeard } from '../../../studio/use-signal';
import { EditedClip, useChangeSetting } from '../../parameters/edited-clip';
import type { Chosen } from './chosen';

/** What the view and the inspector share. */
export interface Editing {
  settings: SoundscapeSettings;
  seed: number;
  chosen: Chosen;
  choose(chosen: Chosen): void;
  change(scene: Scene, gesture?: string): void;
}

export interface Heard {
  /** While it plays. */
  time: Seconds | undefined;
  pose: Pose;
  /** Where there is sound now. */
  sounds: Vector[];
}

/** On stage the generator tells. Otherwise it follows from the clock and from what the mixer is playing. */
export function useHeard(settings: SoundscapeSettings): Heard {
  const { id } = useContext(EditedClip);
  const insight = useInsight<SoundscapeInsight>(id);
  const clock = useTimeHeard(id);
  const voices = useSignal('sounding', unlessSilent);
  return useMemo(() => {
    const time = insight?.time ?? clock;
    const pose = listenerOf(settings).at(time ?? 0);
    if (insight)
      return { time, pose, sounds: insight.sounding.flatMap(({ position }) => (position ? [position] : [])) };
    const sounds: Vector[] = [];
    for (let at = 0; time !== undefined && voices && at < voices.length; at += SOUNDING_FIELDS) {
      const [azimuth, elevation, distance, , level] = voices.slice(at, at + SOUNDING_FIELDS);
      const way = toVector({ azimuth: azimuth + pose.yaw, elevation }, distance);
      if (distance > 0 && level > 0) sounds.push(moved(pose.position, way));
    }
    return { time, pose, sounds };
  }, [settings, insight, clock, voices]);
}

/** `from` is where the listener was. One who is moved leaves the walk, and one who is only turned stays on it. */
export function useSteering({ listener, scene }: SoundscapeSettings): {
  move(from: Pose, by: Vector, gesture: string): void;
  turn(by: number, gesture?: string): void;
} {
  const change = useChangeSetting();
  const bearing = (yaw: number): number => wrapAzimuth(Math.round(yaw));
  return {
    move(from, by, gesture) {
      const leaves = listener.walk && scene.walk !== undefined;
      const [x, y, z] = moved(from.position, by);
      change('listener/x', x, gesture);
      change('listener/y', y, gesture);
      if (leaves || by[2] !== 0) change('listener/z', z, gesture);
      if (!leaves) return;
      change('listener/yaw', bearing(from.yaw), gesture);
      change('listener/walk', false, gesture);
    },
    turn: (by, gesture) => change('listener/yaw', bearing(listener.yaw + by), gesture),
  };
}
