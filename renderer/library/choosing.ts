/** What becomes of a sound or a preset that is chosen in the browser. */
import { listParameters } from '../../core/base/parameters/parameters';
import type { SoundId } from '../../core/events/sound-event';
import { findGenerator } from '../../core/generators/registry';
import type { SoundscapeSettings } from '../../core/generators/soundscape/parameters';
import { withSourceAhead } from '../../core/generators/soundscape/scene-edits';
import { SOUNDSCAPE } from '../../core/generators/soundscape/soundscape';
import { SKETCH } from '../../core/protocol/subjects/clips';
import { newGesture } from '../controls/drag';
import { clipWithId } from '../studio/clips';
import { call, useStudio } from '../studio/connection';
import { shapeClip, usePlace } from '../studio/place';
import { selectedClips } from '../studio/selection';

/** On the timeline, of the selected generator clips. Otherwise, of the clip that the Shape page has, which is shown. */
export async function makeSource(sound: SoundId): Promise<void> {
  const { page, shaping } = usePlace.getState();
  const state = useStudio.getState();
  let clips = page === 'Timeline' ? selectedClips().filter((clip) => clip.kind === 'generator') : [];
  if (clips.length === 0) {
    // A clip of the piece that is out of sight is never changed.
    const shaped = page === 'Shape' ? clipWithId(state, shaping) : undefined;
    clips = [shaped?.kind === 'generator' ? shaped : state.sketch];
    shapeClip(clips[0].id);
  }
  const gesture = newGesture();
  for (const { id, generator, settings } of clips) {
    if (generator === SOUNDSCAPE.name) {
      const value = withSourceAhead(settings as SoundscapeSettings, sound);
      await call('clip.set', { id, address: 'scene', value, gesture });
      continue;
    }
    const [address] =
      listParameters(findGenerator(generator).parameters).find(
        ([, { kind }]) => kind === 'sound' || kind === 'corpus',
      ) ?? [];
    if (address === undefined) throw new Error(`The ${generator} generator takes no sound.`);
    await call('clip.set', { id, address, value: sound, gesture });
  }
}

export async function loadAsSketch(preset: string): Promise<void> {
  await call('sketch.load', { preset });
  shapeClip(SKETCH);
}
