import type { Picture } from './decode-image';

/** How a model wants a colour's level, from 0 to 255, to be scaled. */
export const PIXEL_SCALES = {
  imagenet: (level: number, colour: number) =>
    (level / 255 - [0.485, 0.456, 0.406][colour]) / [0.229, 0.224, 0.225][colour],
  signed: (level: number) => level / 127.5 - 1,
  unit: (level: number) => level / 255,
  bytes: (level: number) => level,
};

export type PixelScale = keyof typeof PIXEL_SCALES;

export interface TensorShape {
  width: number;
  height: number;
  /** One colour after another (NCHW), as opposed to one pixel after another (NHWC). */
  planar: boolean;
  scale: PixelScale;
}

/** The middle of a picture, as large as fits the shape. Each value is the mean of the pixels that it covers, on white. */
export function imageTensor(picture: Picture, { width, height, planar, scale }: TensorShape): Float32Array {
  const step = Math.min(picture.width / width, picture.height / height);
  const span = (place: number, places: number, size: number): [number, number] => {
    const start = Math.max(0, (size - step * places) / 2 + step * place);
    const first = Math.min(Math.floor(start), size - 1);
    return [first, Math.min(size, Math.max(first + 1, Math.floor(start + step)))];
  };
  const tensor = new Float32Array(3 * width * height);
  for (let y = 0; y < height; y++) {
    const [top, bottom] = span(y, height, picture.height);
    for (let x = 0; x < width; x++) {
      const [left, right] = span(x, width, picture.width);
      for (let colour = 0; colour < 3; colour++) {
        let sum = 0;
        for (let row = top; row < bottom; row++) {
          for (let at = 4 * (row * picture.width + left); at < 4 * (row * picture.width + right); at += 4) {
            sum += 255 + ((picture.data[at + colour] - 255) * picture.data[at + 3]) / 255;
          }
        }
        const place = planar ? (colour * height + y) * width + x : 3 * (y * width + x) + colour;
        tensor[place] = PIXEL_SCALES[scale](sum / ((bottom - top) * (right - left)), colour);
      }
    }
  }
  return tensor;
}
