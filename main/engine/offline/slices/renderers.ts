import { DryRenderer } from './dry-renderer';
import type { DryOrder, DrySlice } from './dry-slice';
import { RoomRenderer } from './room-renderer';
import { SliceRenderer, type RenderPass } from './slice-renderer';
import type { SliceReport } from './slice-writer';
import type { Slice } from './slicer';

/** What one thread can do in a pass, once it has opened it. A slice is rendered whole, or as voices and then rooms. */
export type Renderers = {
  open(pass: RenderPass): void;
  whole(slice: Slice): SliceReport;
  voices(order: DryOrder): DrySlice;
  rooms(slice: DrySlice): SliceReport;
};

export function createRenderers(): Renderers {
  let pass: RenderPass, whole: SliceRenderer, voices: DryRenderer, rooms: RoomRenderer;
  return {
    open: (given) => void (pass = given),
    whole: (slice) => (whole ??= new SliceRenderer(pass)).render(slice),
    voices: (order) => (voices ??= new DryRenderer(pass)).render(order),
    rooms: (slice) => (rooms ??= new RoomRenderer(pass)).render(slice),
  };
}
