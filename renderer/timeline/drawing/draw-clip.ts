import { toDecibels } from '../../../core/base/units';
import { fadeGain } from '../../../core/piece/fades';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import { colour } from '../../controls/canvas';
import { shortNumber } from '../../controls/number-field';
import type { Viewport } from '../viewport';
import { drawContent } from './draw-content';
import { handlesOf, TITLE_HEIGHT, type ClipBox } from './geometry';
import type { Picture } from './pictures';
import { trackColour } from './track-colour';

export interface ClipLook {
  picture: Picture | undefined;
  selected: boolean;
  showsHandles: boolean;
  silent: boolean;
  soundIsMissing: boolean;
  /** Where the next clip on the track covers this one's title. */
  titleEnd: number;
}

export function shownGain(gain: number): string {
  return gain === 0 ? '-∞ dB' : `${gain > 1 ? '+' : ''}${toDecibels(gain).toFixed(1)} dB`;
}

export const countOfLanes = (count: number): string => `${count} ${count === 1 ? 'lane' : 'lanes'}`;

function titleOf(clip: ClipView): string {
  const { name, kind, gain, muted, transpose, lanes, content } = clip;
  const notes = [
    kind === 'events' && content.eventCount > 1 && 'frozen',
    kind === 'recording' && 'recording',
    kind === 'sound' && clip.reverse && 'reversed',
    kind === 'sound' && clip.loop && 'looped',
    transpose && !lanes?.transpose && `${transpose > 0 ? '+' : ''}${shortNumber(transpose)} st`,
    muted && 'muted',
    gain !== 1 && !lanes?.gain && shownGain(gain),
    lanes && countOfLanes(Object.keys(lanes).length),
  ];
  return [name || 'Untitled', ...notes].filter(Boolean).join(' · ');
}

function drawText(context: CanvasRenderingContext2D, text: string, x: number, y: number, room: number): void {
  if (room < 14) return;
  const { width } = context.measureText(text);
  let kept = width <= room ? text.length : Math.floor((text.length * room) / width);
  const cut = (): string => (kept < text.length ? `${text.slice(0, kept).trimEnd()}…` : text);
  while (kept > 0 && kept < text.length && context.measureText(cut()).width > room) kept--;
  if (kept > 0) context.fillText(cut(), x, y);
}

const FADE_CHORDS = 32;

/** The line of a fade's gain. Gives the ends of what is in view of it, if any is. */
function traceFade(
  context: CanvasRenderingContext2D,
  box: ClipBox,
  fade: 'fadeIn' | 'fadeOut',
  width: number,
): [from: number, to: number] | undefined {
  const [silent, full] = fade === 'fadeIn' ? [box.left, box.fadeInEnd] : [box.right, box.fadeOutBegin];
  const [from, to] = [silent, full].map((x) => Math.max(-2, Math.min(x, width + 2)));
  if (Math.abs(to - from) < 1) return undefined;
  context.beginPath();
  for (let chord = 0; chord <= FADE_CHORDS; chord++) {
    const x = from + ((to - from) * chord) / FADE_CHORDS;
    const gain = fadeGain((x - silent) / (full - silent), box.clip[`${fade}Shape`]);
    context.lineTo(x, box.bottom + gain * (box.top + TITLE_HEIGHT - box.bottom));
  }
  return [from, to];
}

/** Drawn again over the clip that covers it, so that both halves of a crossfade are seen. */
export function drawFadeOutLine(context: CanvasRenderingContext2D, view: Viewport, box: ClipBox): void {
  context.strokeStyle = `${trackColour(box.clip.track)}b0`;
  if (traceFade(context, box, 'fadeOut', view.width)) context.stroke();
}

export function drawClip(context: CanvasRenderingContext2D, view: Viewport, box: ClipBox, look: ClipLook): void {
  const { clip, top, bottom } = box;
  const { problem, eventCount } = clip.content;
  const [left, right] = [Math.max(box.left, -2), Math.min(box.right, view.width + 2)];
  const width = Math.max(right - left - 1, 1);
  const hue = problem ? colour('danger') : look.silent ? colour('faint') : trackColour(clip.track);

  context.fillStyle = `${colour('ground')}a0`;
  context.fillRect(left, top, width, bottom - top);
  context.fillStyle = hue + (look.selected ? '38' : '1c');
  context.fillRect(left, top, width, bottom - top);
  context.fillStyle = hue + (look.selected ? 'ff' : '38');
  context.fillRect(left, top, width, TITLE_HEIGHT);
  context.fillStyle = hue;
  context.fillRect(left, top, 1, bottom - top);
  if (look.picture && eventCount > 0) {
    const from = clip.offset + (left - box.left) / view.scale;
    const body = { top: top + TITLE_HEIGHT, height: bottom - top - TITLE_HEIGHT };
    drawContent(context, look.picture, { left, right: left + width, ...body, from, scale: view.scale });
  }

  context.strokeStyle = `${hue}b0`;
  context.fillStyle = `${colour('well')}90`;
  for (const fade of ['fadeIn', 'fadeOut'] as const) {
    const ends = traceFade(context, box, fade, view.width);
    if (!ends) continue;
    context.stroke();
    // The part that the fade takes away is shaded.
    for (const x of ends.toReversed()) context.lineTo(x, top + TITLE_HEIGHT);
    context.fill();
  }

  const x = Math.max(left, 0) + 5;
  context.fillStyle = colour(look.selected ? 'well' : look.silent ? 'dim' : 'text');
  drawText(context, titleOf(clip), x, top + 11, (look.selected ? right : Math.min(right, look.titleEnd)) - x - 3);
  context.fillStyle = hue;
  if (problem) drawText(context, look.soundIsMissing ? 'Sound missing' : 'Cannot play', x, top + 29, right - x - 3);

  context.strokeStyle = hue;
  if (look.selected) context.strokeRect(left + 0.5, top + 0.5, width - 1, bottom - top - 1);
  context.fillStyle = colour('text');
  for (const { part, x, y } of look.showsHandles ? handlesOf(box, view) : []) {
    if (part === 'gain') context.fillRect(x - 8, y - 1.5, 16, 3);
    else context.fillRect(x - 3, y - 3, 6, 6);
  }
}
