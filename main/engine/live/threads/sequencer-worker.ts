/** The entry point of the thread that runs pieces ahead of the clock. */
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import type { Hertz } from '../../../../core/base/units';
import { Sequencer, type PieceUpdate, type SequencerRequest } from '../../playback/sequencer';

const { sampleRate, pieces, everyStrip } = workerData as {
  sampleRate: Hertz;
  pieces: MessagePort;
  everyStrip?: boolean;
};
const sequencer = new Sequencer(sampleRate, everyStrip);

pieces.on('message', (change: PieceUpdate) => sequencer.change(change));
parentPort?.on('message', (request: SequencerRequest) => {
  // A piece is sent before the command that plays it, but by another port, so it may still be waiting there.
  for (let waiting; (waiting = receiveMessageOnPort(pieces));) sequencer.change(waiting.message as PieceUpdate);
  const batch = sequencer.answer(request);
  if (batch) parentPort?.postMessage(batch);
});
