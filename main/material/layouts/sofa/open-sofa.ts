/** A SOFA file is netCDF-4, which is HDF5. */
import { InputError } from '../../../../core/base/input-error';
import type { SofaFile, SofaVariable } from '../../../../core/space/sofa/head-responses';

/** Room for 24,000 directions of 2,048 taps for each ear. */
const MOST_VALUES = 100e6;

/** netCDF stores text as characters, or as a list of one string. */
function text(stored: unknown): string | undefined {
  const value: unknown = Array.isArray(stored) ? stored[0] : stored;
  return typeof value === 'string' ? value.trim() : undefined;
}

/** Lends the open file to `read`. */
export async function openSofa<T>(path: string, read: (file: SofaFile) => T): Promise<T> {
  const hdf = await import('h5wasm/node');
  (await hdf.ready).activate_throwing_error_handler();
  const readable = <Part>(get: () => Part): Part => {
    try {
      return get();
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(
        'this is not a SOFA file, or it is damaged or cut short. Check the name, or fetch it again.',
      );
    }
  };
  const file = readable(() => new hdf.File(path, 'r'));

  function variable(name: string): SofaVariable | undefined {
    const dataset = file.get(name);
    if (!(dataset instanceof hdf.Dataset)) return undefined;
    const shape = dataset.shape ?? [0];
    const count = shape.reduce((product, size) => product * size, 1);
    if (count > MOST_VALUES)
      throw new InputError(`${name} holds too much. Choose a file with fewer or shorter responses.`);
    if (count === 0) return undefined;
    const { value } = dataset;
    const isWide = value instanceof BigInt64Array || value instanceof BigUint64Array;
    const values =
      ArrayBuffer.isView(value) && !isWide ? (value as Float64Array) : Array.from(isWide ? value : [value], Number);
    return { shape, values, type: text(dataset.attrs.Type?.value)?.toLowerCase() };
  }

  try {
    return read({
      attribute: (name) => readable(() => text(file.attrs[name]?.value)),
      variable: (name) => readable(() => variable(name)),
    });
  } finally {
    file.close();
  }
}
