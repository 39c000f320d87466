/** A connection's commands are begun as they come. These are the ones that must see what an earlier one has yet to do. */

import { InputError } from '../../core/base/input-error';
import { isRecord } from '../../core/base/stored-document';

const OPENS = /^(piece\.(new|open)|recovery\.open)$/;
const SLOW_EDIT = /^(events\.edit|timeline\.(freeze|addSounds|addPreset)|recording\.add|sounds\.relink)$/;
const READS_WHOLE_PIECE = /^(piece\.save|edit\.(undo|redo)|render\.(file|deliver)|export\.(adm|reaper|collect))$/;
const STARTS_SOUND = /^(transport\.play|stage\.start|audition\.(?!stop))/;
const STARTS_WRITING = /^(render\.(file|deliver)|export\.(adm|reaper|collect))$/;
const STOPS = /^\w+\.(stop|cancel)$/;
const NEEDS_NO_PIECE = /^(sound\.|files\.|library\.|stage\.act$)/;

/** The sketch and its variations, whose ids begin with `@`, are no part of the piece. */
function needsPiece(name: string, parameters: unknown): boolean {
  return (
    !NEEDS_NO_PIECE.test(name) &&
    !STOPS.test(name) &&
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
  /** A stop waits for nothing, so it is counted against a start of its subject that it has passed. */
  const stops = new Map<string, number>();

  return (name, parameters, run) => {
    if (name === 'sound.panic') panics++;
    const [subject] = name.split('.');
    if (STOPS.test(name)) stops.set(subject, (stops.get(subject) ?? 0) + 1);
    const earlier = [
      ...(needsPiece(name, parameters) ? opening : []),
      ...(READS_WHOLE_PIECE.test(name) || OPENS.test(name) ? editing : []),
    ];
    const [panicsBefore, stopsBefore] = [panics, stops.get(subject)];
    async function afterEarlier(): ReturnType<typeof run> {
      await Promise.all(earlier);
      if (panics > panicsBefore && STARTS_SOUND.test(name))
        throw new InputError('A panic came meanwhile, so nothing was started.');
      if (stops.get(subject) !== stopsBefore && (STARTS_SOUND.test(name) || STARTS_WRITING.test(name)))
        throw new InputError('It was stopped before it began.');
      return run();
    }
    const result = earlier.length > 0 ? afterEarlier() : run();
    const awaited = OPENS.test(name) ? opening : SLOW_EDIT.test(name) ? editing : undefined;
    const ended = result.catch(() => {}).then((): unknown => awaited?.delete(ended));
    awaited?.add(ended);
    return result;
  };
}
