/** The entry point of a thread that helps with an offline render. */
import { parentPort } from 'node:worker_threads';
import { InputError } from '../../../core/input-error';
import { DryRenderer } from '../rooms/dry-renderer';
import { RoomRenderer } from '../rooms/room-renderer';
import { SliceRenderer, type RenderPass } from './slice-renderer';

const RENDERERS = { slices: SliceRenderer, voices: DryRenderer, rooms: RoomRenderer };

export type WorkerRole = keyof typeof RENDERERS;

export type WorkerReport<Result> = { kind: 'rendered'; slice: Result } | { kind: 'refused'; message: string };

interface Renderer {
  render(slice: unknown): unknown;
}

const report = (message: WorkerReport<unknown>): void => parentPort?.postMessage(message);

function renderSlice(renderer: Renderer, slice: unknown): void {
  try {
    report({ kind: 'rendered', slice: renderer.render(slice) });
  } catch (error) {
    // An error's class does not survive the passage between threads.
    if (!(error instanceof InputError)) throw error;
    report({ kind: 'refused', message: error.message });
  }
}

parentPort?.once('message', ({ role, pass }: { role: WorkerRole; pass: RenderPass }) => {
  const renderer = new RENDERERS[role](pass);
  parentPort?.on('message', (slice: unknown) => renderSlice(renderer, slice));
});
