import { pointAt } from '../../../core/space/coordinates';
import { fitOf, fitted } from '../../../core/space/fit';
import { createSpatialiser } from '../../../core/space/recipe';
import { loadSpatialiser } from '../../../main/material/layouts/load-spatialiser';
import { sphereGrid } from './listening';

test('mirrors before it rotates, squeezes before it lifts, and stops at the poles', () => {
  const fit = fitOf({ mirror: true, rotate: -170, squeeze: 0.5, lift: 60 });
  expect(fitted({ azimuth: 30, elevation: -20, distance: 3 }, fit)).toEqual({
    azimuth: 160,
    elevation: 50,
    distance: 3,
  });
  expect(fitted({ azimuth: 0, elevation: 80 }, fit).elevation).toBe(90);
  expect(fitOf({ rotate: 360, squeeze: 1 })).toBeUndefined();
});

test.each([
  ['dome-16', 'vbap'],
  ['dome-24', 'hoa'],
  ['ambix', 'hoa'],
  ['binaural', 'hoa'],
])('%s by %s sounds as if the events had been moved', (target, method) => {
  const fit = { mirror: true, rotate: 50, squeeze: 0.7, lift: 12 };
  const [plain, moved] = [{}, fit].map((options) => {
    const { recipe } = loadSpatialiser(target, { method, sampleRate: 48_000, ...options });
    const { panner } = createSpatialiser(structuredClone(recipe));
    return ({ azimuth, elevation }) => {
      const gains = new Float32Array(panner.channels);
      panner.pan({ ...pointAt(azimuth, elevation), spread: 0.1 }, gains);
      return [...gains];
    };
  });
  expect(sphereGrid(20).map(moved)).toEqual(sphereGrid(20).map((direction) => plain(fitted(direction, fit))));
});
