/** A connection's commands are begun as they come. These are the ones that must see what an earlier one has yet to do. */

import { InputError } from '../../core/base/input-error';
import { isRecord } from '../../core/base/stored-document';

const OPENS = /^(piece\.(new|open)|recovery\.open)$/;
const LARGE_EDIT = /^(events\.edit|timeline\.freeze)$/;
const READS_WHOLE_PIECE = /^(piece\.save|edit\.(undo|redo)|render\.(file|deliver)|export\.(adm|reaper|collect))$/;
const STARTS_SOUND = /^(transport\.play|stage\.start|audition\.(?!stop))/;
const NEEDS_NO_PIECE = /^(sound\.|files\.|library\.|\w+\.(stop|cancel)$|stage\.act$)/;

/** The sketch and its variations, whose ids begin with `@`, are no part of the piece. */
function needsPiece(name: string, parameters: unknown): boolean {
  return (
    !NEEDS_NO_PIECE.test(name) &&
    !(name.startsWith('clip.') && isRecord(parameters) && /^@/.test(String(parameters.id)))
  );
}

export function commandOrder(): <Result>(
  name: string,
  parameters: unknown,
  run: () => Promise<Result>,
) => Promise<Result> {
  const opening = new Set<Promise<unknown>>();
  const editing = new Set<Promise<unknown>>();
  let panics = 0;

  return (name, parameters, run) => {
    if (name === 'sound.panic') panics++;
    const earlier = [
      ...(needsPiece(name, parameters) ? opening : []),
      ...(READS_WHOLE_PIECE.test(name) ? editing : []),
    ];
    const panicsBefore = panics;
    async function afterEarlier(): ReturnType<typeof run> {
      await Promise.all(earlier);
      if (panics > panicsBefore && STARTS_SOUND.test(name))
        throw new InputError('A panic came meanwhile, so nothing was started.');
      return run();
    }
    const result = earlier.length > 0 ? afterEarlier() : run();
    const awaited = OPENS.test(name) ? opening : LARGE_EDIT.test(name) ? editing : undefined;
    const ended = result.catch(() => {}).then((): unknown => awaited?.delete(ended));
    awaited?.add(ended);
    return result;
  };
}
