import { InputError } from '../../../../core/base/input-error';

/** Four bytes to a pixel: red, green, blue and opacity. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8Array;
}

const MOST_MEGAPIXELS = 16;
const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n\0\0\0\rIHDR';
const PNG_INTERLACE = 28;

/** A small file can unpack to any size, unless it has one header, states a modest size and is not interlaced. */
function isModestPng(bytes: Buffer): boolean {
  const pixels = bytes.readUInt32BE(16) * bytes.readUInt32BE(20);
  return pixels <= MOST_MEGAPIXELS * 1e6 && bytes[PNG_INTERLACE] === 0 && !bytes.includes('IHDR', 16);
}

async function decode(bytes: Buffer): Promise<Picture | undefined> {
  if (bytes.toString('latin1', 0, PNG_SIGNATURE.length) === PNG_SIGNATURE) {
    return isModestPng(bytes) ? (await import('pngjs')).PNG.sync.read(bytes) : undefined;
  }
  const jpeg = (await import('jpeg-js')).default;
  return jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: MOST_MEGAPIXELS, maxMemoryUsageInMB: 400 });
}

/** Tells the format from the content. */
export async function decodeImage(bytes: Uint8Array): Promise<Picture> {
  const picture = await decode(Buffer.from(bytes)).catch(() => undefined);
  if (picture && picture.width * picture.height > 0) return picture;
  throw new InputError(`an image was not a plain JPEG or PNG of at most ${MOST_MEGAPIXELS} megapixels.`);
}
