import { basename } from 'node:path';
import { quoted } from '../../../core/base/text/wording';
import type { RenderResult, RenderSettings } from '../../engine/offline/render-job';
import { renderFacts, renderWarnings } from '../../engine/offline/summary';
import type { LoadedSpatialiser } from '../../material/layouts/load-spatialiser';

/** One of the places that a piece is delivered to, and the form that it is to have there. */
export interface Venue extends RenderSettings {
  spatialiser: LoadedSpatialiser;
  /** What tells this venue from another of the same name: the path of its file, or a built-in name. Without it, its loudspeakers do. */
  source?: string;
  /** For its folder and its sheet, in place of the layout's own name. */
  name?: string;
}

export interface VenuePaths {
  folder: string;
  /** For mono files, the name that theirs are made from. */
  audio: string;
  sheet: string;
  figures: string;
  /** The folder that it would have had, if that were not another venue's. */
  passedOver?: string;
  /** What it replaces was made for other loudspeakers. */
  displaces?: boolean;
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

/** What a report says of a delivery besides its figures. */
export function deliveryRemarks({ paths, result }: Delivery): { facts: string[]; warnings: string[] } {
  const { passedOver, displaces, folder } = paths;
  const moved =
    passedOver && `The folder ${quoted(passedOver)} is another venue's, so this is in ${quoted(basename(folder))}.`;
  const displaced = displaces ? ['The delivery that was in this folder was for other loudspeakers.'] : [];
  return {
    facts: [...(moved ? [moved] : []), ...renderFacts(result)],
    warnings: [...displaced, ...renderWarnings(result)],
  };
}
