import { steered } from '../../../../core/events/steer';
import { sceneOf } from '../../../../core/generators/soundscape/scene-schema';
import { SOUNDSCAPE } from '../../../../core/generators/soundscape/soundscape';
import { drain, settingsOf } from '../playing';

/** `/N.wav` lasts N seconds. */
const sounds = { duration: (sound) => parseFloat(sound.slice(1)) };

export const lasting = (seconds) => [{ sound: `/${seconds}.wav` }];

/** It plays once, at 10 m ahead, unless told otherwise. */
export const source = (fields = {}) => ({
  id: 'one',
  ...(fields.kind ? {} : { kind: 'fixed', position: [0, 10, 0] }),
  atoms: lasting(3),
  waits: 'Pseq([0])',
  ...fields,
});

export const start = (scene, changes = {}, seed = 1) =>
  SOUNDSCAPE.start(settingsOf(SOUNDSCAPE, { scene: sceneOf(scene), 'listener/z': 0, ...changes }), { seed, sounds });

/** Steps as the stage does, and gives the events as they were heard in the end. Controls are `[time, address, value]`. */
export function perform(generator, until, controls = [], step = 0.01) {
  const [heard, steers, waiting] = [new Map(), [], [...controls]];
  for (let count = 1; (count - 1) * step < until; count++) {
    const now = Math.min(count * step, until);
    while (waiting[0]?.[0] < now) {
      const [time, address, value] = waiting.shift();
      generator.control({ time, address, value: address === 'scene' ? sceneOf(value) : value });
    }
    for (const event of drain(generator, now)) heard.set(event, event);
    for (const steer of generator.takeSteers()) {
      steers.push({ ...steer, given: now - step, before: heard.get(steer.event) });
      heard.set(steer.event, steered(heard.get(steer.event), steer.path));
    }
  }
  return { events: [...heard.values()], steers };
}
