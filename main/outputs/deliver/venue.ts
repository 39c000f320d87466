import type { RenderResult, RenderSettings } from '../../engine/offline/render-job';
import type { LoadedSpatialiser } from '../../material/layouts/load-spatialiser';

/** One of the places that a piece is delivered to, and the form that it is to have there. */
export interface Venue extends RenderSettings {
  spatialiser: LoadedSpatialiser;
  /** What tells this venue from another of the same name: the path of its file, or a built-in name. */
  source: string;
  /** For its folder and its sheet, in place of the layout's own name. */
  name?: string;
}

export interface VenuePaths {
  folder: string;
  /** For mono files, the name that theirs are made from. */
  audio: string;
  sheet: string;
  figures: string;
}

/** What one venue was given. */
export interface Delivery {
  title: string;
  venue: Venue;
  paths: VenuePaths;
  made: Date;
  events: number;
  result: RenderResult;
}

export function venueName({ name, spatialiser }: Venue): string {
  return name ?? spatialiser.name;
}
