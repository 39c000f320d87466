/** What it costs to drag the listener among 200 roaming sources, as the stage steps a soundscape. */
import { defaultSettings } from '../core/base/parameters/parameters';
import type { Seconds } from '../core/base/units';
import { sceneOf } from '../core/generators/soundscape/scene-schema';
import { SOUNDSCAPE } from '../core/generators/soundscape/soundscape';
import type { SoundCatalogue } from '../core/sounds/sound-catalogue';

const SOURCES = 200;
const STEP: Seconds = 256 / 48_000;
const WARM_UP: Seconds = 10;
const MEASURED: Seconds = 60;
const CHANGES_A_SECOND = 60;

function measure(dragged: boolean): Record<string, number> {
  const zones = [-20, 0].flatMap((x) =>
    [-20, 0].map((y) => ({
      id: `${x} ${y}`,
      box: { min: [x, y, 0], max: [x + 20, y + 20, 10] },
      walls: { gain: 0.7, cutoff: 2000 },
    })),
  );
  const rule = { kind: 'roaming', x: 'Pwhite(-20, 20)', y: 'Pwhite(-20, 20)', speed: 2, waits: 'Pwhite(0, 4, 1)' };
  const sources = Array.from({ length: SOURCES }, (_, id) => ({ ...rule, id: `${id}`, atoms: [{ sound: 'long' }] }));
  const settings = { ...defaultSettings(SOUNDSCAPE.parameters), scene: sceneOf({ zones, sources }), air: true };
  const generator = SOUNDSCAPE.start(settings, {
    seed: 1,
    sounds: { duration: () => 600 } as unknown as SoundCatalogue,
  });
  const times: number[] = [];
  let [changes, steers, points] = [0, 0, 0];
  for (let time = 0; time < WARM_UP + MEASURED; time += STEP) {
    const began = performance.now();
    if (dragged && time * CHANGES_A_SECOND >= changes) {
      changes++;
      generator.control({ time, address: 'listener/x', value: 10 * Math.sin(time / 2) });
      generator.control({ time, address: 'listener/y', value: 10 * Math.cos(time / 2) });
    }
    while (generator.next(time + STEP));
    const given = generator.takeSteers?.() ?? [];
    if (time < WARM_UP) continue;
    times.push(performance.now() - began);
    steers += given.length;
    for (const { path } of given) points += path.length;
  }
  times.sort((a, b) => a - b);
  return {
    '% of a core': +(times.reduce((sum, took) => sum + took) / (10 * MEASURED)).toFixed(1),
    'median step, ms': +times[times.length >> 1].toFixed(3),
    '99th percentile, ms': +times[Math.floor(0.99 * times.length)].toFixed(2),
    'steers a second': Math.round(steers / MEASURED),
    'points a steer': steers && +(points / steers).toFixed(1),
  };
}

export async function benchSteering(): Promise<void> {
  console.table({ standing: measure(false), dragged: measure(true) });
}
