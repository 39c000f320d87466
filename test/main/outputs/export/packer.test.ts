import fc from 'fast-check';
import { soundEvent } from '../../../../core/events/sound-event';
import { toVector } from '../../../../core/space/coordinates';
import { Packer } from '../../../../main/outputs/export/adm/packer';

const place = { azimuth: fc.integer({ min: -17, max: 18 }).map((n) => 10 * n), elevation: fc.constantFrom(0, 40) };
const steps = fc.array(
  fc.record({ wait: fc.nat(300), frames: fc.integer({ min: 1, max: 3000 }), moves: fc.boolean(), ...place }),
  { minLength: 1, maxLength: 60, size: 'max' },
);

function angle(a, b) {
  const [u, v] = [toVector(a), toVector(b)];
  return (Math.acos(Math.min(1, u[0] * v[0] + u[1] * v[1] + u[2] * v[2])) * 180) / Math.PI;
}

test('no track moves under an event, and the report owns up to every event that is out of place', () => {
  const property = fc.property(
    steps,
    fc.integer({ min: 1, max: 12 }),
    fc.constantFrom(1, 16, 64),
    (list, tracks, reach) => {
      const packer = new Packer({ tracks, reach, sampleRate: 8000 });
      const states = [];
      let [start, displaced, worst] = [0, 0, 0];
      for (const { wait, frames, moves, azimuth, elevation } of list) {
        start += wait;
        const last = { azimuth: azimuth + (moves ? 20 : 0), elevation, distance: 1, spread: 0, time: frames / 8000 };
        const event = soundEvent({ time: start / 8000, sound: 'a', azimuth, elevation, path: [last] });
        const { track, route } = packer.assign({ event, start, end: start + frames });
        expect(track).toBeLessThan(tracks);
        if (route) expect(states[track]?.end ?? -1).toBeLessThan(start);
        else expect(states[track].route).toHaveLength(1);
        const now = (states[track] = {
          route: route ?? states[track].route,
          end: Math.max(states[track]?.end ?? 0, start + frames),
        });
        const error = Math.max(angle(event, now.route[0]), angle(last, now.route.at(-1)));
        if (error > 0.001) displaced++;
        worst = Math.max(worst, error);
      }
      expect([packer.failed, packer.merging.events]).toEqual([false, displaced]);
      expect(packer.merging.worstAngle).toBeGreaterThan(worst - 0.001);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 60 });
});
