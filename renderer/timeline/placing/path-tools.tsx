import { useState, type ReactElement } from 'react';
import { alike } from '../../../core/base/alike';
import {
  SHAPE_PARAMETERS,
  SHAPES,
  shapedPath,
  usualShape,
  type Shape,
  type ShapeSettings,
} from '../../../core/piece/edits/path-shapes';
import { hasPath, pathOf, placeOn, type SoundPath } from '../../../core/piece/edits/sound-paths';
import { wrapAzimuth } from '../../../core/space/coordinates';
import { Segments, Select } from '../../controls/choices';
import { parameterFields } from '../../controls/parameter-field';
import { heardSpan } from './content-time';
import { sendPath, TOOLS, usePlacing, type SoundView, type Tool } from './path-edits';

const HINTS: Record<Tool, string> = {
  Move: 'Drag the sound. Shift keeps its distance, and the Side view lifts it.',
  Draw: 'Draw the way that the sound goes, from the clip’s beginning to its end.',
  Record: 'Press in the space to play, and drag the sound as you listen.',
};

const SHAPE_NAMES: [Shape, string][] = [
  ['circle', 'Circle'],
  ['spiral', 'Spiral'],
  ['line', 'Line'],
];

interface Shaped {
  shape: Shape;
  settings: ShapeSettings;
  path: SoundPath;
}

/** The studio may be some steps behind a drag, and undo goes back to earlier ones. */
const MOST_REMEMBERED = 500;

/** Only lanes are stored, so a shape's settings are on show for as long as the path is the one that they gave. */
export function PathTools({ clip }: { clip: SoundView }): ReactElement {
  const tool = usePlacing((placing) => placing.tool);
  const [made, setMade] = useState<Shaped[]>([]);
  const path = pathOf(clip);
  const shaped = made.find((one) => alike(one.path, path));
  const [from, to] = heardSpan(clip);
  const place = placeOn(path, from);
  const start = { ...place, azimuth: wrapAzimuth(place.azimuth) };

  function take(shape: Shape, settings: ShapeSettings, gesture?: string): void {
    const next = shapedPath(shape, settings, start, from, to);
    setMade([{ shape, settings, path: next }, ...made.slice(0, MOST_REMEMBERED)]);
    sendPath(clip, next, gesture);
  }
  function choose(choice: Shape | 'still' | 'drawn'): void {
    if (choice === 'still') sendPath(clip, start);
    else if (choice !== 'drawn') take(choice, usualShape(choice, start));
  }
  const field =
    shaped &&
    parameterFields(SHAPE_PARAMETERS, shaped.settings, (changes, gesture) =>
      take(shaped.shape, { ...shaped.settings, ...changes }, gesture),
    );
  const isDrawn = !shaped && hasPath(clip);
  return (
    <div className="path-tools">
      <Segments
        label="What a drag does"
        value={tool}
        options={TOOLS}
        onChange={(next) => usePlacing.setState({ tool: next })}
      />
      <Select<Shape | 'still' | 'drawn'>
        label="Path"
        value={shaped?.shape ?? (isDrawn ? 'drawn' : 'still')}
        options={[['still', 'No path'], ...(isDrawn ? [['drawn', 'Its own path'] as const] : []), ...SHAPE_NAMES]}
        onChange={choose}
      />
      {shaped && field ? (
        SHAPES[shaped.shape].map((name) => (
          <div key={name}>{field(name, { prefix: SHAPE_PARAMETERS[name].label })}</div>
        ))
      ) : (
        <p className="dim">{HINTS[tool]}</p>
      )}
    </div>
  );
}
