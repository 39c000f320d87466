import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { readLabels } from '../../../../../main/composers/mashup/comprehenders/class-labels';
import { decodeImage } from '../../../../../main/composers/mashup/comprehenders/decode-image';
import { imageTensor } from '../../../../../main/composers/mashup/comprehenders/image-tensor';
import { ImageComprehender } from '../../../../../main/composers/mashup/comprehenders/images';
import { webRig } from '../../../../rigs/web';
import { openverse, wikimedia } from '../crawlers/sites';
import { only, repositoryRig } from '../repository/rig';

const rig = repositoryRig();
const serve = webRig();

/** A protocol buffer's field. Numbers and lengths here are all below 2 ** 14. */
function field(number: number, ...parts: (number | string | Buffer)[]): Buffer {
  const varint = (value: number) => (value < 128 ? [value] : [(value % 128) + 128, value >> 7]);
  if (typeof parts[0] === 'number') return Buffer.from([...varint(number * 8), ...varint(parts[0])]);
  const body = Buffer.concat(parts.map((part) => Buffer.from(part as string)));
  return Buffer.concat([Buffer.from([...varint(number * 8 + 2), ...varint(body.length)]), body]);
}

/** An ONNX model whose three classes score an image's mean red, green and blue. */
function colourModel(
  planar: boolean,
  labels = 'n03345487 fire engine, fire truck\nn01644373 tree frog\nn01580077 jay\n',
) {
  const tensor = (name: string, sizes: (number | string)[]) => {
    const shape = sizes.map((size) => field(1, field(typeof size === 'number' ? 1 : 2, size)));
    return [field(1, name), field(2, field(1, field(1, 1), field(2, ...shape)))];
  };
  const axes = field(5, field(1, 'axes'), field(8, planar ? 3 : 1), field(8, 2), field(20, 7));
  const node = field(1, field(1, 'image'), field(2, 'scores'), field(4, 'ReduceMean'), axes);
  const input = field(11, ...tensor('image', planar ? ['batch', 3, 8, 8] : ['batch', 8, 8, 3]));
  const output = field(12, ...tensor('scores', planar ? ['batch', 3, 1, 1] : ['batch', 1, 1, 3]));
  const model = join(rig.newFolder(), 'colours.onnx');
  writeFileSync(
    model,
    Buffer.concat([field(1, 8), field(7, node, field(2, 'colours'), input, output), field(8, field(2, 13))]),
  );
  writeFileSync(model.replace('.onnx', '.txt'), labels);
  return model;
}

function picture(colour: number[], width = 30, height = 20) {
  return { width, height, data: Buffer.alloc(4 * width * height, Buffer.from([...colour, 255])) };
}
const png = (colour: number[]) => PNG.sync.write(picture(colour) as PNG);

test('a model that takes colours last is run on a thread, and survives a bad image', async () => {
  const images = new ImageComprehender({ model: colourModel(false) });
  const see = (image: Uint8Array) => images.comprehend({ tags: [], text: '', image });
  try {
    await expect(see(Buffer.from('<html>'))).rejects.toThrow(/not a plain JPEG or PNG/);
    const red = await see(png([255, 0, 0]));
    expect(red.get('fire engine')).toBe(1);
    // The softmax of 1, −1 and −1.
    expect(red.get('jay')).toBeCloseTo(Math.exp(-2), 5);
    expect([...(await see(jpeg.encode(picture([0, 0, 255]), 90).data)).keys()][0]).toBe('jay');
  } finally {
    await images.close();
  }
});

test('images from Commons and Openverse reach the genome by their labels, only with a classifier', async () => {
  const [commons, other] = await Promise.all([wikimedia(png([0, 255, 0])), openverse(png([0, 0, 255]))].map(serve));
  const { repository, step, words, warnings } = await rig.open({
    access: { online: true },
    settings: { shares: only({ 'commons-images': 1, 'openverse-images': 1 }), comprehenders: ['images'] },
    bases: { commons: commons.base, openverse: other.base },
    patience: 50,
  });
  await step();
  expect(commons.connections + other.connections).toBe(0);
  repository.allow({ online: true, classifier: { model: colourModel(true) } });
  await step();
  expect([warnings, words().sort()]).toEqual([[], ['jay', 'rain', 'tree frog']]);
});

test('a missing or damaged model is named', async () => {
  const model = colourModel(true);
  await expect(rig.open({ access: { classifier: { model: `${model}x` } } })).rejects.toThrow(
    /colours.onnxx: no such file/,
  );
  writeFileSync(model, 'not a model');
  const images = new ImageComprehender({ model });
  const seeing = images.comprehend({ tags: [], text: '', image: png([0, 0, 0]) }).finally(() => images.close());
  await expect(seeing).rejects.toThrow(/colours.onnx: this is not an ONNX model/);
});

test('a small file that claims a huge picture is refused', async () => {
  const huge = png([0, 0, 0]).fill(0x7f, 18, 20).fill(0x7f, 22, 24);
  await expect(decodeImage(huge)).rejects.toThrow(/at most 16 megapixels/);
});

test('the middle of a picture is averaged into the tensor', () => {
  const wide = picture([0, 0, 0], 6, 2);
  wide.data.fill(255, 0, 12);
  expect([...imageTensor(wide, { width: 1, height: 1, planar: true, scale: 'unit' })]).toEqual([0.25, 0.25, 0.25]);
});

test.each([
  '["tench","great white shark"]',
  '{"0":["n01440764","tench"],"1":["n01484850","great_white_shark"]}',
  '0: tench, Tinca\r\n1: great white shark',
])('reads the labels %j', (text) =>
  expect(readLabels(colourModel(true, text).replace('.onnx', '.txt'))).toEqual(['tench', 'great white shark']),
);
