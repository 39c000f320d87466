/** A large piece's settings are most of what a window is sent. Their text is made in turns, before the piece is shown. */

import { randomUUID } from 'node:crypto';
import type { Steps } from '../../core/base/steps';
import type { Clip } from '../../core/piece/piece';
import type { StudioMessage } from '../../core/protocol/protocol';
import type { ClipView, PieceView } from '../../core/protocol/subjects/clips';

const texts = new WeakMap<object, string>();

/** Stands in a message for the piece, whose text is put in afterwards. No user's text can be the same. */
const PIECE = randomUUID();

export function* prepareTexts(clips: readonly Clip[]): Steps {
  for (const clip of clips)
    if (clip.kind === 'generator') yield void texts.set(clip.settings, JSON.stringify(clip.settings));
}

function clipText(clip: ClipView): string {
  const known = clip.kind === 'generator' && texts.get(clip.settings);
  if (!known) return JSON.stringify(clip);
  return `{"settings":${known},${JSON.stringify(Object.assign({}, clip, { settings: undefined })).slice(1)}`;
}

function withPiece(message: object, { clips, ...rest }: PieceView): string {
  const [before, after] = JSON.stringify(message).split(`"${PIECE}"`);
  return `${before}{"clips":[${clips.map(clipText).join()}],${JSON.stringify(rest).slice(1)}${after}`;
}

function textOf(message: StudioMessage): string {
  if (message.kind === 'state')
    return withPiece({ ...message, state: { ...message.state, piece: PIECE } }, message.state.piece);
  const whole =
    message.kind === 'patches' && message.patches.find(([path]) => path.length === 1 && path[0] === 'piece');
  if (!whole) return JSON.stringify(message);
  const patches = message.patches.map((patch) => (patch === whole ? [whole[0], PIECE] : patch));
  return withPiece({ ...message, patches }, whole[1] as PieceView);
}

let last: { message: StudioMessage; text: string } | undefined;

/** As JSON. Windows that are sent one message share its text. */
export function messageText(message: StudioMessage): string {
  if (last?.message !== message) last = { message, text: textOf(message) };
  return last.text;
}
