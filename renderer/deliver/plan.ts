/** What the render dialog is set to: the piece's own tour and range. */
import { create } from 'zustand';
import type { TimeRange, TourVenue } from '../../core/piece/tour';
import { hallKey } from '../../core/space/hall-key';
import { DEFAULT_ROUTING } from '../../core/space/routing';
import { call, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { scopedToPiece } from '../studio/piece-scope';

interface Changes {
  tour?: TourVenue[];
  range?: TimeRange | null;
}

interface Plan {
  venues: TourVenue[];
  selected: number;
  /** Without it, the whole piece. */
  range?: TimeRange;
}

const FIRST_VENUE: TourVenue = { sampleRate: 48_000, bits: '24', dither: true, split: false, normalize: false };

/** `sent` stands until the studio has answered, so that one change can follow another at once. */
const useDraft = scopedToPiece(create<{ selected: number; sent?: Changes }>(() => ({ selected: 0 })));

export function currentPlan(): Plan {
  const { piece, layout } = useStudio.getState();
  const { selected, sent } = useDraft.getState();
  const { tour = piece.tour, range = piece.renderRange } = sent ?? {};
  const venues = (tour?.length ? tour : [FIRST_VENUE]).map((venue) =>
    venue.namedFor === undefined || venue.namedFor === hallKey(layout)
      ? venue
      : { ...venue, name: undefined, namedFor: undefined },
  );
  return { venues, selected: Math.min(selected, venues.length - 1), range: range ?? undefined };
}

export function usePlan(): Plan {
  useDraft();
  useStudio((state) => state.piece);
  useStudio((state) => state.layout);
  return currentPlan();
}

function change(changes: Changes, gesture?: string): void {
  const sent = { ...useDraft.getState().sent, ...changes };
  useDraft.setState({ sent });
  void call('render.plan', { ...changes, gesture })
    .catch(reportFailure)
    .then(() => useDraft.getState().sent === sent && useDraft.setState({ sent: undefined }));
}

export function changeRange(range: TimeRange | null, gesture?: string): void {
  change({ range }, gesture);
}

export function selectVenue(selected: number): void {
  useDraft.setState({ selected });
}

export function changeVenue(changes: Partial<TourVenue>, gesture?: string): void {
  const { venues, selected } = currentPlan();
  change({ tour: venues.with(selected, { ...venues[selected], ...changes }) }, gesture);
}

/** A name for the studio's layout is that of the hall which the studio has now. */
function naming(layout: TourVenue['layout'], name: string | undefined): Pick<TourVenue, 'name' | 'namedFor'> {
  return { name, namedFor: name && layout === undefined ? hallKey(useStudio.getState().layout) : undefined };
}

export function nameVenue(name: string | undefined): void {
  const { venues, selected } = currentPlan();
  changeVenue(naming(venues[selected].layout, name));
}

/** With `replace`, it is the selected venue's new layout. Otherwise it is a new venue, in that one's format. */
export function takeVenue(layout: TourVenue['layout'], replace: boolean, name?: string): void {
  const { venues, selected } = currentPlan();
  const { sofa } = useStudio.getState().routing;
  const routing = layout === undefined ? undefined : { ...DEFAULT_ROUTING, ...(layout === 'binaural' && { sofa }) };
  const changes = { layout, routing, unscaled: undefined };
  if (replace) return changeVenue({ ...changes, ...naming(layout, name ?? venues[selected].name) });
  change({ tour: [...venues, { ...venues[selected], ...changes, ...naming(layout, name) }] });
  selectVenue(venues.length);
}

export function removeVenue(index: number): void {
  const { venues, selected } = currentPlan();
  change({ tour: venues.toSpliced(index, 1) });
  selectVenue(Math.max(0, selected - Number(selected >= index)));
}

export function layoutName({ layout = useStudio.getState().layout }: TourVenue): string {
  return typeof layout === 'string' ? layout : layout.name;
}

export function nameOf(venue: TourVenue): string {
  return venue.name ?? layoutName(venue);
}
