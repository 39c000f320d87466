/** Where each view looks from. It is kept while other pages are on show. */
import { create } from 'zustand';
import { clamp, type Degrees } from '../../core/base/units';
import { wrapAzimuth } from '../../core/space/coordinates';
import type { PageName } from '../studio/place';
import { VIEWS, type Camera, type Pixel, type ViewName } from './geometry/projection';

interface Shot {
  view: ViewName;
  camera: Camera;
}

const FIRST: Shot = { view: '3D', camera: VIEWS['3D'] };
const FLIGHT_MS = 280;

const useShots = create<Partial<Record<PageName, Shot>>>(() => ({}));
const shotOn = (page: PageName): Shot => useShots.getState()[page] ?? FIRST;
let flight = 0;

export function useShot(page: PageName): Shot {
  return useShots((shots) => shots[page] ?? FIRST);
}

/** Flies there, so that the eye can follow which loudspeaker is which. */
export function showView(page: PageName, view: ViewName): void {
  const [from, to, began] = [shotOn(page).camera, VIEWS[view], performance.now()];
  const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  function fly(): void {
    const left = calm ? 0 : Math.max(0, 1 - (performance.now() - began) / FLIGHT_MS) ** 3;
    const camera = { ...to };
    for (const part of Object.keys(to) as (keyof Camera)[]) camera[part] += left * (from[part] - to[part]);
    useShots.setState({ [page]: { view, camera } });
    if (left > 0) flight = requestAnimationFrame(fly);
  }
  cancelAnimationFrame(flight);
  fly();
}

export function showNextView(page: PageName): void {
  const names = Object.keys(VIEWS) as ViewName[];
  showView(page, names[(names.indexOf(shotOn(page).view) + 1) % names.length]);
}

function adjust(page: PageName, change: (camera: Camera) => Partial<Camera>): void {
  const { view, camera } = shotOn(page);
  useShots.setState({ [page]: { view, camera: { ...camera, ...change(camera) } } });
}

export function orbit(page: PageName, right: Degrees, down: Degrees): void {
  adjust(page, ({ yaw, pitch }) => ({ yaw: wrapAzimuth(yaw + right), pitch: clamp(pitch + down, -90, 90) }));
}

export function pan(page: PageName, dx: number, dy: number): void {
  adjust(page, ({ panX, panY }) => ({ panX: panX + dx, panY: panY + dy }));
}

/** `about` is from the middle of the view, and stays where it is. */
export function zoom(page: PageName, factor: number, about: Pixel = { x: 0, y: 0 }): void {
  adjust(page, (camera) => {
    const grown = clamp(camera.zoom * factor, 0.4, 40) / camera.zoom;
    return {
      zoom: camera.zoom * grown,
      panX: about.x + (camera.panX - about.x) * grown,
      panY: about.y + (camera.panY - about.y) * grown,
    };
  });
}
