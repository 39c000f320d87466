import { levelAt, type AlloyPictures, type Picture } from '../../core/sounds/alloy/pictures';
import { colour, type Draw, type Size } from '../controls/canvas';

export type PictureName = 'a' | 'b' | 'grid' | 'result';

type Context = CanvasRenderingContext2D;
type Rgb = number[];

const MARKED_HERTZ = [100, 200, 500, 1000, 2000, 5000, 10_000, 15_000, 20_000];
/** Room for the scales, in pixels. */
const [LEFT, BOTTOM] = [48, 18];

function rgb(name: string): Rgb {
  return [1, 3, 5].map((at) => parseInt(colour(name).slice(at, at + 2), 16));
}

/** `share` runs from A's colour to B's, and `light` from the dark through that colour to white. */
function paint(picture: Picture, shade: (column: number, row: number) => [share: number, light: number]): ImageData {
  const { columns, rows } = picture;
  const [a, b, dark] = ['hue-2', 'hue-5', 'well'].map(rgb);
  const image = new ImageData(columns, rows);
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      const [share, light] = shade(column, row);
      const at = 4 * ((rows - 1 - row) * columns + column);
      for (let part = 0; part < 3; part++) {
        const hue = a[part] + share * (b[part] - a[part]);
        image.data[at + part] = light < 1 ? dark[part] + light * (hue - dark[part]) : hue + (light - 1) * (255 - hue);
      }
      image.data[at + 3] = 255;
    }
  }
  return image;
}

function imageOf(pictures: AlloyPictures, name: PictureName): ImageData | undefined {
  const { automaton } = pictures;
  if (name === 'grid') {
    if (!automaton) return undefined;
    const { grid } = automaton;
    return paint(grid, (column, row) => (levelAt(grid, column, row) > 0 ? [1, 0.85] : [0, 0.24]));
  }
  const picture = pictures[name];
  const shareAt = (column: number, row: number): number => {
    if (name !== 'result') return Number(name === 'b');
    if (!automaton) return 0.5;
    return levelAt(automaton.mask, column, Math.floor(((row + 0.5) * automaton.mask.rows) / picture.rows));
  };
  return paint(picture, (column, row) => [shareAt(column, row), 1.7 * levelAt(picture, column, row) ** 1.8]);
}

function drawScales(context: Context, { edges, duration }: AlloyPictures, { width, height }: Size): void {
  context.fillStyle = colour('dim');
  context.textAlign = 'right';
  context.textBaseline = 'middle';
  let below = height + 8;
  for (const hertz of MARKED_HERTZ) {
    const cell = edges.findIndex((edge) => edge > hertz) - 1;
    const y = height * (1 - (cell + (hertz - edges[cell]) / (edges[cell + 1] - edges[cell])) / (edges.length - 1));
    if (cell < 0 || y < 6 || y > below - 18) continue;
    context.fillText(hertz < 1000 ? `${hertz} Hz` : `${hertz / 1000} kHz`, -6, (below = y));
    context.fillRect(-3, y, 3, 1);
  }
  const least = (70 * duration) / width;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  context.textAlign = 'left';
  for (let time = 0; time < duration * (1 - 36 / width); time += step) {
    const x = (width * time) / duration;
    context.fillRect(x, height, 1, 3);
    context.fillText(`${Number(time.toPrecision(6))} s`, x + 3, height + 10);
  }
}

export function pictureDrawing(pictures: AlloyPictures, name: PictureName): Draw {
  const image = imageOf(pictures, name);
  const sheet = image && new OffscreenCanvas(image.width, image.height);
  if (image) sheet?.getContext('2d')?.putImageData(image, 0, 0);
  return (context, size) => {
    const plot = { width: size.width - LEFT, height: size.height - BOTTOM };
    if (!sheet || plot.width < 40 || plot.height < 10) return;
    context.translate(LEFT, 0);
    context.imageSmoothingEnabled = name !== 'grid';
    context.drawImage(sheet, 0, 0, plot.width, plot.height);
    drawScales(context, pictures, plot);
  };
}
