/** The mixing thread's work on one thread, with a sequencer and pages that answer a few blocks late. */
import { atOnce } from '../../../../core/base/steps';
import { soundEvent } from '../../../../core/events/sound-event';
import { pieceOfEvents } from '../../../../core/piece/piece-json';
import { LiveMix } from '../../../../main/engine/live/live-mix';
import { PieceSender } from '../../../../main/engine/playback/piece-sender';
import { Sequencer } from '../../../../main/engine/playback/sequencer';
import { loadSpatialiser } from '../../../../main/material/layouts/load-spatialiser';
import { SoundShelf } from '../../../../main/material/sounds/sound-shelf';
import { BlockQueue } from '../../../../native-audio/devices/block-queue';
import { PageMaker } from '../../../../native-audio/samples/page-maker';
import { SampleStore } from '../../../../native-audio/samples/sample-store';
import { simdProcessor } from '../../../native-audio/rig';

export const BLOCK = 256;
const DELAY_BLOCKS = 3;

export const recipeOf = (layout, method = 'vbap', options = {}) =>
  loadSpatialiser(layout, { method, sampleRate: 48000, ...options }).recipe;

export const eventsOf = (fields) => fields.map((event) => soundEvent({ time: 0, sound: 'a', ...event }));

/**
 * `loadOf` gives the load that a block is to seem to have, from the number of voices, and `stallOf` the
 * milliseconds that it is held up for besides. With `ahead`, the mix runs ahead of what is heard whenever it may.
 */
export function startLive(
  sounds,
  { layout = 'ring-8', channels = 8, budget = 1 << 26, loadOf = (_voices) => 0, stallOf = () => 0, ahead = false } = {},
) {
  const processor = simdProcessor();
  const maker = new PageMaker(processor);
  const sequencer = new Sequencer(48000);
  sequencer.shelf.reader = (name) => sounds[name];
  const shelf = new SoundShelf(new Map(Object.entries(sounds).map(([name, it]) => [name, { ...it, channels: 1 }])));
  const post = new PieceSender((change) => sequencer.change(change));
  const reports = [];
  const due = Array.from({ length: DELAY_BLOCKS }, () => []);
  const later = (work) => due.at(-1).push(work);
  const statuses = () => reports.flatMap(({ status }) => status ?? []);
  let [time, step, worked] = [0, 0, 0];
  const format = { sampleRate: 48000, channels, blockFrames: BLOCK };
  const queue = new BlockQueue(processor, format);
  /** As on a device, one block is on its way out while the next is mixed. */
  let leaving;
  const store = new SampleStore(processor.heap, budget, {
    shape: (name) => sounds[name],
    fill: (page) =>
      later(() => {
        maker.make(sounds[page.table.sound], undefined, page.table.band, page.index, page.floats);
        page.peak = processor.kernels.peak(page.address, page.floats.length);
        page.ready = true;
      }),
  });
  const forget = (sound) => store.forget(sound);
  const live = new LiveMix({
    format,
    send: (order) => queue.obey(order),
    processorTime: () => worked,
    recipe: recipeOf(layout),
    watched: true,
    processor,
    store,
    supply: { learn: forget, lengthen: forget, retire: forget },
    ask: (request) =>
      later(() => {
        const batch = sequencer.answer(request);
        if (batch) live.receive(batch);
      }),
    report: (report) => reports.push(report),
    now() {
      const before = time;
      [time, step] = [time + step, 0];
      return before;
    },
  });
  live.changeOutput();

  function mix() {
    const work = (loadOf(statuses().at(-1)?.voices ?? 0) * BLOCK) / 48;
    worked += work;
    step = work + stallOf();
    live.mix();
  }

  const send = (events) =>
    atOnce(post.send('piece', { piece: events.clips ? events : pieceOfEvents('', events), shelf }));

  /** The next stretch, by channel. While the mixer is `stopped`, it fails if the queue runs out. */
  function hear(seconds, { stopped = false } = {}) {
    const blocks = Math.ceil((seconds * 48000) / BLOCK);
    const heard = Array.from({ length: channels }, () => new Float32Array(blocks * BLOCK));
    for (let block = 0; block < blocks; block++) {
      due.push([]);
      for (const work of due.shift()) work();
      while (!stopped && live.isDue) mix();
      for (let extra = 0; extra < 2 && ahead && !stopped && live.mayRunAhead; extra++) mix();
      const { bytes, taken } = leaving ?? queue.take();
      const { buffer, byteOffset } = bytes;
      const samples = new Float32Array(buffer, byteOffset, channels * BLOCK);
      for (let c = 0; c < channels; c++) {
        for (let i = 0; i < BLOCK; i++) heard[c][block * BLOCK + i] = samples[i * channels + c];
      }
      leaving = queue.take();
      live.noteTaken(taken);
    }
    return heard;
  }

  return {
    hear,
    reports,
    statuses,
    shelf,
    heap: processor.heap,
    obey: (command) => live.obey(command),
    total: (field) => statuses().reduce((sum, status) => sum + status[field], 0),
    play(events, { from = 0, loop = undefined } = {}) {
      send(events);
      live.obey({ kind: 'play', player: 'piece', serial: 1, from, loop });
    },
    edit(events) {
      send(events);
      live.obey({ kind: 'refresh', player: 'piece' });
    },
  };
}

export function joined(...stretches) {
  return stretches[0].map((_, c) => {
    const whole = new Float32Array(stretches.reduce((sum, stretch) => sum + stretch[c].length, 0));
    stretches.reduce((at, stretch) => (whole.set(stretch[c], at), at + stretch[c].length), 0);
    return whole;
  });
}

export function firstSound(channels) {
  return Math.min(...channels.map((channel) => channel.findIndex((x) => x !== 0)).filter((frame) => frame >= 0));
}

/** The greatest second difference. A low tone has next to none, and a click has a great one. */
export function sharpestBend(channels) {
  let most = 0;
  for (const x of channels)
    for (let i = 2; i < x.length; i++) most = Math.max(most, Math.abs(x[i] - 2 * x[i - 1] + x[i - 2]));
  return most;
}
