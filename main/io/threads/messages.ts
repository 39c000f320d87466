/** What passes between a pool and its threads. */
import type { MessagePort } from 'node:worker_threads';
import { InputError, NewerVersionError } from '../../../core/base/input-error';

export interface Request {
  id: number;
  name: string;
  given: unknown;
  cancellable?: boolean;
  /** For a caller that blocks: the reply goes to `port`, and `done` is then set to 1. */
  blocked?: { port: MessagePort; done: Int32Array };
}

export type Reply = ({ result: unknown } | { error: PackedError }) & { retires?: boolean };

/** The narrowest comes first. */
const ERROR_CLASSES = [NewerVersionError, InputError, Error];

/** An error's class and its code would not survive the passage between threads. */
interface PackedError extends Pick<NodeJS.ErrnoException, 'name' | 'message' | 'stack' | 'code'> {
  classIndex: number;
}

export function packError(thrown: unknown): PackedError {
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { name, message, stack, code } = error;
  return { name, message, stack, code, classIndex: ERROR_CLASSES.findIndex((kind) => error instanceof kind) };
}

export function unpackError({ classIndex, ...fields }: PackedError): Error {
  return Object.assign(new ERROR_CLASSES[classIndex](fields.message), fields);
}
