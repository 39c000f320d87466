/** Reads an ADM file as a renderer would, with none of the code that wrote it. */
import { readFileSync } from 'node:fs';
import { pointAt } from '../../../../core/space/coordinates';

export function chunksOf(path: string) {
  const bytes = readFileSync(path);
  expect(bytes.toString('latin1', 0, 4) + bytes.toString('latin1', 8, 12)).toBe('RIFFWAVE');
  expect(bytes.readUInt32LE(4)).toBe(bytes.length - 8);
  const chunks = {};
  let at = 12;
  for (let size; at < bytes.length; at += 8 + size + (size % 2)) {
    size = bytes.readUInt32LE(at + 4);
    chunks[bytes.toString('latin1', at, at + 4)] = bytes.subarray(at + 8, at + 8 + size);
  }
  expect(at).toBe(bytes.length);
  return chunks as Record<string, Buffer>;
}

/** In hundred-thousandths of a second. */
function ticks(element: string, name: string) {
  const [, hours, minutes, rest] = new RegExp(`${name}="(\\d\\d):([0-5]\\d):([0-5]\\d\\.\\d{5})"`).exec(element);
  return (hours * 3600 + minutes * 60) * 1e5 + Number(rest.replace('.', ''));
}

/** One without times lasts as long as its object. */
function blockOf(element: string, end: number) {
  const value = (opening: string, usual?: number) => Number(element.split(opening)[1]?.split('<')[0] ?? usual);
  const timed = element.includes('rtime');
  const from = timed ? ticks(element, 'rtime') : 0;
  return {
    ...{ from, to: timed ? from + ticks(element, 'duration') : end, jumps: value('<jumpPosition>', 0) === 1 },
    ...{ azimuth: value('"azimuth">'), elevation: value('"elevation">'), width: value('<width>', 0) },
    label: /<speakerLabel>(.*?)</.exec(element)?.[1],
    gain: value('<gain>', 1),
  };
}

/** Each track's blocks, found by following the references from `chna`. */
export function readAdm(path: string) {
  const chunks = chunksOf(path);
  const xml = chunks.axml.toString();
  const element = (name: string, id: string) => new RegExp(`<${name} \\w+="${id}"[^]*?</${name}>`).exec(xml)[0];
  const reference = (from: string, name: string) => new RegExp(`<${name}IDRef>(\\w+)`).exec(from)[1];
  const end = ticks(element('audioProgramme', 'APR_1001'), 'end');
  const tracks = Array.from({ length: chunks.chna.readUInt16LE(0) }, (_, index) => {
    const entry = chunks.chna.subarray(4 + 40 * index, 44 + 40 * index);
    const [uid, format, pack] = [
      [2, 14],
      [14, 28],
      [28, 39],
    ].map(([from, to]) => entry.toString('latin1', from, to));
    expect(entry.readUInt16LE(0)).toBe(index + 1);
    expect(xml).toMatch(
      new RegExp(`<audioObject .*>${pack}</audioPackFormatIDRef>.*<audioTrackUIDRef>${uid}<.*</audioObject>`),
    );
    const stream = element('audioStreamFormat', reference(element('audioTrackFormat', format), 'audioStreamFormat'));
    const channel = reference(stream, 'audioChannelFormat');
    expect(element('audioPackFormat', pack)).toContain(`<audioChannelFormatIDRef>${channel}<`);
    return element('audioChannelFormat', channel)
      .match(/<audioBlockFormat .*/g)
      .map((block) => blockOf(block, end));
  });
  return { chunks, xml, tracks, end };
}

/** Gains are taken at once where a block jumps, and otherwise run in a straight line to the block's end. */
export function renderAdm(tracks, audio: Float32Array[], panner, sampleRate = 48_000) {
  const out = Array.from({ length: panner.channels }, () => new Float32Array(audio[0].length));
  tracks.forEach((blocks, track) => {
    let before: Float32Array;
    for (const block of blocks) {
      const gains = new Float32Array(panner.channels);
      panner.pan(pointAt(-block.azimuth, block.elevation), gains);
      if (block.jumps || !before) before = gains;
      const [from, to] = [block.from, block.to].map((tick) => (tick * sampleRate) / 1e5);
      const [first, end] = [Math.ceil(from), Math.min(to, audio[track].length)];
      gains.forEach((gain, channel) => {
        if (gain === 0 && before[channel] === 0) return;
        for (let i = first; i < end; i++) {
          const now = before[channel] + ((gain - before[channel]) * (i - from)) / (to - from);
          out[channel][i] += audio[track][i] * now * block.gain;
        }
      });
      before = gains;
    }
  });
  return out;
}
