import { InputError } from '../../../../core/base/input-error';
import type { Frames } from '../../../../core/base/units';
import { checkLength, cutOff, describeLength } from '../faults';
import type { FileBytes } from '../file-bytes';
import { skipId3 } from '../headers/id3';
import { findMpegFrame, mpegFrameAt, promisedMpegFrames, type MpegFrame } from '../headers/mpeg-frames';
import type { Warn } from '../sound-file';
import type { DecodedBlock, Decoding } from './scratch';

/** How far to look for more audio after something that is not a frame. */
const RESYNC_BYTES = 1 << 20;
const FRAMES_IN_BATCH = 32;
const ID3V1_BYTES = 128;

/** The whole frames of the stream. The decoder is given nothing else, since it can loop for ever on an error. */
function* wholeFrames(file: FileBytes, first: MpegFrame, warn: Warn): Generator<Buffer> {
  const { sampleRate, frames } = first;
  const promised = promisedMpegFrames(file, first) || undefined;
  checkLength((promised ?? 0) * frames, sampleRate);
  let count = promised ? -1 : 0;
  let hasWarned = false;
  let frame: MpegFrame | undefined = first;
  while (frame && frame.position + frame.bytes <= file.size) {
    yield file.upTo(frame.position, frame.bytes);
    count++;
    const end: number = frame.position + frame.bytes;
    frame = mpegFrameAt(file, end, first);
    if (frame) continue;
    const afterTags = skipId3(file, file.text(end, 3) === 'TAG' ? end + ID3V1_BYTES : end);
    frame = findMpegFrame(file, afterTags, RESYNC_BYTES);
    const time = describeLength(count * frames, sampleRate);
    if (frame && !mpegFrameAt(file, frame.position, first)) {
      throw new InputError(`the sample rate or the number of channels changes at ${time}. Convert it to WAV or FLAC.`);
    }
    if (!frame || frame.position === afterTags || hasWarned) continue;
    warn(`${frame.position - afterTags} damaged bytes at ${time} are passed over. Listen for a jump there.`);
    hasWarned = true;
  }
  // Some encoders count their own note among the frames.
  const isShort = promised ? count < promised - (frame ? 0 : 1) : frame !== undefined;
  if (isShort) throw cutOff(count * frames, sampleRate, promised && promised * frames);
}

async function* mpegBlocks(file: FileBytes, first: MpegFrame, warn: Warn): AsyncGenerator<DecodedBlock> {
  const decoder = new (await import('mpg123-decoder')).MPEGDecoder();
  await decoder.ready;
  const batch: Buffer[] = [];
  const decodeBatch = (): DecodedBlock => {
    const { channelData, samplesDecoded } = decoder.decode(Buffer.concat(batch.splice(0)));
    // The decoder doubles a mono stream.
    return { samples: channelData.slice(0, first.channels), frames: samplesDecoded, fullScale: 1 };
  };
  for (const frame of wholeFrames(file, first, warn)) {
    if (batch.push(frame) === FRAMES_IN_BATCH) yield decodeBatch();
  }
  yield decodeBatch();
}

/** MPEG layers I to III. mpg123 trims the delay and padding that the encoder noted, as it does in libsndfile. */
export function decodeMpeg(file: FileBytes, first: MpegFrame, warn: Warn): Decoding {
  const { channels, sampleRate } = first;
  function countFrames(): Frames {
    let frames = 0;
    for (const walk = wholeFrames(file, first, () => {}); !walk.next().done;) frames += first.frames;
    return frames;
  }
  return { channels, sampleRate, encoding: 'f32', countFrames, blocks: mpegBlocks(file, first, warn) };
}
