import { toDecibels } from '../../../core/base/units';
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

function titleOf(clip: ClipView): string {
  const { name, kind, gain, muted, transpose, lanes, content } = clip;
  const notes = [
    kind === 'events' && content.eventCount > 1 && 'frozen',
    kind === 'recording' && 'recording',
    kind === 'sound' && clip.reverse && 'reversed',
    kind === 'sound' && clip.loop && 'looped',
    transpose && !lanes?.transpose && `${transpose > 0 ? '+' : ''}${shortNumber(transpose)} st`,
    muted && 'muted',
    gain !== 1 && shownGain(gain),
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

/** The part that a fade takes away is shaded. `silent` is where it reaches nothing. */
function drawFade(context: CanvasRenderingContext2D, box: ClipBox, silent: number, full: number, width: number): void {
  const [from, to] = [silent, full].map((x) => Math.max(-2, Math.min(x, width + 2)));
  if (Math.abs(to - from) < 1) return;
  const top = box.top + TITLE_HEIGHT;
  const yAt = (x: number): number => box.bottom + ((x - silent) / (full - silent)) * (top - box.bottom);
  context.beginPath();
  context.moveTo(from, yAt(from));
  context.lineTo(to, yAt(to));
  context.stroke();
  context.lineTo(to, top);
  context.lineTo(from, top);
  context.fill();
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
  drawFade(context, box, box.left, box.fadeInEnd, view.width);
  drawFade(context, box, box.right, box.fadeOutBegin, view.width);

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
