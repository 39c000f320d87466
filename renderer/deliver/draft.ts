/** What the render dialog is set to. It lasts as long as the window, so that a second render is one click. */
import { create } from 'zustand';
import type { Seconds } from '../../core/base/units';
import type { VenueFacts, VenueOrder } from '../../core/protocol/subjects/deliver';
import { DEFAULT_ROUTING } from '../../core/space/routing';
import { pieceName } from '../document/saving';
import { chooseFiles } from '../files/choose-files';
import { asFileName } from '../files/file-names';
import { call, useStudio } from '../studio/connection';
import type { ReadVenue } from '../venue-files/import-dialog';

export interface DraftVenue {
  order: VenueOrder;
  /** The studio's own layout has none: it may change, and is looked at afresh. */
  facts?: VenueFacts;
}

interface Draft {
  venues: DraftVenue[];
  selected: number;
  /** Without it, the whole piece. */
  range?: { from: Seconds; to: Seconds };
  /** Whether a single venue gets a folder with a channel sheet, as several always do. */
  withSheet: boolean;
}

const FIRST_ORDER: VenueOrder = { sampleRate: 48_000, bits: '24', dither: true, split: false, normalize: false };

export const useDraft = create<Draft>(() => ({ venues: [{ order: FIRST_ORDER }], selected: 0, withSheet: false }));

/** With `replace`, it takes the place of the selected venue. Either way it begins with that one's format. */
export async function takeVenue(layout: string | undefined, replace: boolean, read?: ReadVenue): Promise<void> {
  const [reading, name] = [read?.reading, read?.name || undefined];
  const facts = layout === undefined ? undefined : await call('render.inspect', { layout, reading });
  const { sofa } = useStudio.getState().routing;
  const routing = facts && { ...DEFAULT_ROUTING, ...(facts.kind === 'binaural' && { sofa }) };
  useDraft.setState(({ venues, selected }) => {
    const venue = { order: { ...venues[selected].order, layout, reading, routing, name }, facts };
    return replace ? { venues: venues.with(selected, venue) } : { venues: [...venues, venue], selected: venues.length };
  });
}

export function removeVenue(index: number): void {
  useDraft.setState(({ venues, selected }) => ({
    venues: venues.toSpliced(index, 1),
    selected: Math.max(0, selected - Number(selected >= index)),
  }));
}

export function changeVenue(changes: Partial<VenueOrder>): void {
  useDraft.setState(({ venues, selected }) => ({
    venues: venues.with(selected, { ...venues[selected], order: { ...venues[selected].order, ...changes } }),
  }));
}

/** Asks where it is to go, and begins. */
export async function startRender(): Promise<void> {
  const { venues, range, withSheet } = useDraft.getState();
  const orders = venues.map(({ order }) => order);
  if (withSheet || venues.length > 1) {
    const [folder] = await chooseFiles({ mode: 'folder', title: 'Choose the folder to deliver to' });
    if (folder !== undefined) await call('render.deliver', { folder, name: pieceName(), venues: orders, ...range });
    return;
  }
  const venue = orders[0].name ?? (venues[0].facts ?? useStudio.getState().layout).name;
  const name = `${pieceName()} ${asFileName(venue)}.wav`;
  const [path] = await chooseFiles({ mode: 'save', title: 'Render to a file', extensions: ['wav'], name });
  if (path !== undefined) await call('render.file', { path, venue: orders[0], ...range });
}
