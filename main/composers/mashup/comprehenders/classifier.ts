/** An image classifier in ONNX form, such as the paper's Inception-v3. */
import { readFile } from 'node:fs/promises';
import { InputError } from '../../../../core/base/input-error';
import { fileError } from '../../../io/files/file-error';
import { labelsBeside, readLabels } from './class-labels';
import { decodeImage } from './decode-image';
import { imageTensor, type PixelScale, type TensorShape } from './image-tensor';

export interface ClassifierChoice {
  model: string;
  /** Without it, the labels are looked for beside the model. */
  labels?: string;
  /** Without it, `imagenet` for a model that takes colours first and `signed` for one that takes them last. */
  pixels?: PixelScale;
}

export type Labelled = [label: string, probability: number][];

const USUAL_SIDE = 224;
const MOST_LABELS = 5;
const LEAST_PROBABILITY = 0.05;

/** Some models end in a softmax, and others leave it to the caller. */
function probabilities(scores: number[]): number[] {
  const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
  if (scores.every((score) => score >= 0) && Math.abs(sum(scores) - 1) < 0.01) return scores;
  const highest = scores.reduce((a, b) => Math.max(a, b));
  const raised = scores.map((score) => Math.exp(score - highest));
  const total = sum(raised);
  return raised.map((value) => value / total);
}

export async function loadClassifier(choice: ClassifierChoice): Promise<(image: Uint8Array) => Promise<Labelled>> {
  const { model } = choice;
  const bytes = await readFile(model).catch((error) => Promise.reject(fileError(model, error)));
  const labels = readLabels(choice.labels ?? labelsBeside(model));
  const onnx = await import('onnxruntime-web').catch(() => {
    throw new InputError('images need the package onnxruntime-web, which is not installed.');
  });
  // The other cores are for the sound.
  onnx.env.wasm.numThreads = 1;
  const session = await onnx.InferenceSession.create(bytes, { logSeverityLevel: 4 }).catch(() => {
    throw new InputError(`${model}: this is not an ONNX model that can be run. Name a whole model in one .onnx file.`);
  });
  const [input] = session.inputMetadata;
  const sizes = input?.isTensor
    ? input.shape.map((size) => (typeof size === 'number' && size > 0 ? size : USUAL_SIDE))
    : [];
  const planar = sizes[1] === 3;
  if (!input?.isTensor || sizes.length !== 4 || (!planar && sizes[3] !== 3) || !/^(float32|uint8)$/.test(input.type)) {
    throw new InputError(`${model}: it does not take a colour image as floats or bytes. Name an image classifier.`);
  }
  const [height, width] = sizes.slice(planar ? 2 : 1);
  const takesBytes = input.type === 'uint8';
  const scale = takesBytes ? 'bytes' : (choice.pixels ?? (planar ? 'imagenet' : 'signed'));
  const shape: TensorShape = { width, height, planar, scale };
  const dimensions = [1, ...sizes.slice(1)];

  return async (image) => {
    const values = imageTensor(await decodeImage(image), shape);
    const tensor = takesBytes
      ? new onnx.Tensor('uint8', Uint8Array.from(values, Math.round), dimensions)
      : new onnx.Tensor('float32', values, dimensions);
    const output = (await session.run({ [input.name]: tensor }))[session.outputNames[0]];
    const scores = probabilities(Array.from(output.data as Float32Array, Number));
    // TensorFlow's models begin with a class for the background.
    const extra = scores.length - labels.length;
    if (extra !== 0 && extra !== 1) {
      throw new InputError(`${model}: it has ${scores.length} classes, but there are ${labels.length} labels.`);
    }
    const labelled: Labelled = labels.map((label, place) => [label, scores[place + extra]]);
    return labelled
      .filter(([label, probability]) => probability >= LEAST_PROBABILITY && label !== 'background')
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_LABELS);
  };
}
