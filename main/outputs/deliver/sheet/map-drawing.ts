/** The loudspeakers as numbered marks, in black and white. The front is at the top, and the right on the right. */
import type { Degrees } from '../../../../core/base/units';
import { toVector } from '../../../../core/space/coordinates';
import { distanceText, type Layout, type Speaker } from '../../../../core/space/layout';
import { markup, type Markup } from './markup';
import { spreadMarks, type Point } from './spread-marks';

/** In the drawing's own units, from its centre: the outermost loudspeaker, the outermost mark, and the edge. */
const REACH = 235;
const BOUND = 262;
const EDGE = 300;
/** More loudspeakers than this get smaller marks, and the width of the page for each drawing. */
const FEW = 32;

const tenth = (value: number): number => +value.toFixed(1);

function shapeOf({ sub, direct }: Speaker, radius: number): Markup {
  const corner = tenth(1.25 * radius);
  if (direct) return markup`<polygon points="0,${-corner} ${corner},0 0,${corner} ${-corner},0"/>`;
  if (sub) return markup`<rect x="${-radius}" y="${-radius}" width="${2 * radius}" height="${2 * radius}"/>`;
  return markup`<circle r="${radius}"/>`;
}

function mark(speaker: Speaker, place: Point, shown: Point, radius: number): Markup {
  const [x, y] = shown.map(tenth);
  const [trueX, trueY] = place.map(tenth);
  const moved = Math.hypot(x - trueX, y - trueY) > radius;
  const { channel, sub, muted, elevation } = speaker;
  const level = sub || Math.abs(elevation) < 15 ? 'level' : elevation > 0 ? 'high' : 'low';
  return markup`${moved && markup`<path class="leader" d="M${trueX} ${trueY}L${x} ${y}"/>`}
<g class="mark ${level}${muted && ' muted'}" transform="translate(${x} ${y})">${shapeOf(speaker, radius)}<text font-size="${tenth(radius * (channel > 99 ? 0.95 : 1.2))}">${channel}</text></g>`;
}

function drawing(speakers: Speaker[], place: (speaker: Speaker) => Point, guides: Markup[], caption: string): Markup {
  const radius = speakers.length <= FEW ? 17 : speakers.length <= 130 ? 10 : 7.5;
  const places = speakers.map(place);
  const shown = spreadMarks(places, 2.15 * radius, BOUND);
  const side = EDGE - 14;
  return markup`<figure><svg viewBox="${-EDGE} ${-EDGE} ${2 * EDGE} ${2 * EDGE}" role="img" aria-label="${caption}" font-size="${radius + 1}">
<path class="guide" d="M${-BOUND} 0H${BOUND}M0 ${-BOUND}V${BOUND}"/>${guides}
<text y="${-side}">FRONT</text><text y="${side}">BACK</text>
<text transform="rotate(-90)" y="${-side}">LEFT</text><text transform="rotate(90)" y="${-side}">RIGHT</text>
<path d="M0 -11L7 7H-7Z"/>${speakers.map((speaker, index) => mark(speaker, places[index], shown[index], radius))}
</svg><figcaption>${caption}</figcaption></figure>`;
}

function ring(radius: number, label: string, strong = false): Markup {
  return markup`<circle class="guide${strong && ' strong'}" r="${tenth(radius)}"/><text class="scale" x="${tenth(0.195 * radius)}" y="${tenth(0.98 * radius)}">${label}</text>`;
}

function plan(speakers: Speaker[], unscaled = false): Markup {
  const vector = (speaker: Speaker): readonly number[] => toVector(speaker, speaker.distance);
  const farthest = Math.max(0.01, ...speakers.flatMap((speaker) => vector(speaker).slice(0, 2).map(Math.abs)));
  const scale = REACH / farthest;
  const decade = 10 ** Math.floor(Math.log10(farthest / 4));
  const step = [1, 2, 5, 10].map((n) => n * decade).find((metres) => metres >= farthest / 4) ?? farthest;
  const rings = [1, 2, 3, 4].map((n) => +(n * step).toPrecision(2)).filter((metres) => metres * scale <= BOUND);
  const guides = rings.map((metres) => ring(metres * scale, distanceText(String(metres), { unscaled })));
  const place = (speaker: Speaker): Point => [scale * vector(speaker)[0], -scale * vector(speaker)[1]];
  return drawing(speakers, place, guides, `Plan, seen from above${unscaled ? ', in proportion only' : ''}.`);
}

/** Equal steps of elevation are equal steps from the centre, which parts loudspeakers that hang above each other. */
function directions(speakers: Speaker[]): Markup {
  const lowest = Math.min(0, ...speakers.map(({ elevation }) => elevation));
  const radius = (elevation: Degrees): number => (REACH * (90 - elevation)) / (90 - lowest);
  const guides = [60, 30, 0, -30, -60]
    .filter((elevation) => elevation >= lowest)
    .map((elevation) => ring(radius(elevation), `${elevation}°`, elevation === 0));
  const place = ({ azimuth, elevation }: Speaker): Point => {
    const [x, y] = toVector({ azimuth, elevation: 0 }, radius(elevation));
    return [x, -y];
  };
  return drawing(speakers, place, guides, 'Directions: overhead is in the centre, and ear height on the dark ring.');
}

export function mapDrawing(layout: Layout): Markup {
  const speakers = layout.speakers.filter(({ imaginary }) => !imaginary);
  const flat = speakers.every(({ elevation, sub }) => sub || Math.abs(elevation) < 5);
  return markup`<div class="drawings ${speakers.length > FEW ? 'many' : 'few'}">${plan(speakers, layout.unscaled)}${!flat && directions(speakers)}</div>
<p class="note">Numbers are channels. Black marks are 15° or more above the ears, grey ones as far below, and squares are
subwoofers. ${speakers.some(({ direct }) => direct) && 'Diamonds are direct outs, which are not panned to and get no bass. '}Marks that would overlap are moved apart.</p>`;
}
