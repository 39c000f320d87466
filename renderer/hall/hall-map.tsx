import { memo, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../core/base/units';
import type { HallReport } from '../../core/protocol/subjects/hall';
import type { MethodCheck } from '../../core/space/check/check-hall';
import { figureWords } from '../../core/space/check/figure-words';
import { GRID_STEP, gridIndex } from '../../core/space/check/map-grid';
import { cellsPath, colourBands, GRATICULE, MAP_SCALES, type MapName } from '../../core/space/check/map-shapes';
import { wrapAzimuth, type Direction } from '../../core/space/coordinates';
import { ARROWS } from '../controls/arrows';

interface ShapesProps {
  name: MapName;
  report: HallReport;
  method: MethodCheck;
}

interface HallMapProps extends ShapesProps {
  /** The channels to draw attention to. */
  marked: readonly number[];
  /** The direction that all the maps read out. */
  probe?: Direction;
  onProbe(probe?: Direction): void;
}

const SHALLOW = 30;

const Shapes = memo(function Shapes({ name, report, method }: ShapesProps): ReactElement {
  return (
    <g shapeRendering="crispEdges">
      {colourBands(method.maps[name], MAP_SCALES[name]).map(({ colour, path }) => (
        <path key={colour} fill={colour} d={path} />
      ))}
      <path className="hall-uncovered" d={cellsPath((index) => !report.covered[index])} />
      <path className="hall-graticule" d={GRATICULE} />
    </g>
  );
});

function snapped(azimuth: number, elevation: number): Direction {
  const snap = (angle: number): number => Math.round(angle / GRID_STEP) * GRID_STEP;
  return { azimuth: wrapAzimuth(snap(azimuth)), elevation: clamp(snap(elevation), -90, 90) };
}

export function HallMap({ marked, probe, onProbe, ...shapes }: HallMapProps): ReactElement {
  const { name, report, method } = shapes;
  const { title, unit, steps, colours } = MAP_SCALES[name];

  // Most halls have nothing far below the ears, and the column is short of room.
  const depth = report.speakers.some(({ elevation }) => elevation < -20) ? 90 : SHALLOW;

  function point({ currentTarget, clientX, clientY }: PointerEvent): void {
    const { x, y, width, height } = currentTarget.getBoundingClientRect();
    onProbe(snapped((360 * (clientX - x)) / width - 180, 90 - ((90 + depth) * (clientY - y)) / height));
  }

  function step(event: KeyboardEvent): void {
    const move = ARROWS[event.key];
    if (!move) return;
    event.preventDefault();
    event.stopPropagation();
    const { azimuth = 0, elevation = 0 } = probe ?? {};
    onProbe(snapped(azimuth + move[0] * GRID_STEP, Math.max(elevation - move[1] * GRID_STEP, -depth)));
  }

  return (
    <figure className="hall-map" aria-label={title}>
      <figcaption className="row">
        <span className="grow">{title}</span>
        <span className="dim">
          {probe
            ? `${method.maps[name][gridIndex(probe)].toFixed(1)}${unit} at ${probe.azimuth}°, ${probe.elevation}° up`
            : figureWords(name, method.covered)}
        </span>
      </figcaption>
      <svg
        viewBox={`-180 -90 360 ${90 + depth}`}
        role="img"
        aria-label={`${title} over the sphere`}
        tabIndex={0}
        onPointerMove={point}
        onKeyDown={step}
        onPointerLeave={() => onProbe()}
        onBlur={() => onProbe()}
      >
        <Shapes {...shapes} />
        {['left', 'front', 'right'].map((side, at) => (
          <text key={side} x={90 * at - 90} y={depth - 5}>
            {side}
          </text>
        ))}
        {report.speakers.map(({ channel, azimuth, elevation, muted }, index) => (
          <circle
            key={index}
            className={marked.includes(channel) ? 'marked' : muted ? 'muted' : undefined}
            cx={azimuth}
            cy={-elevation}
            r={marked.includes(channel) ? 5 : 2.2}
          />
        ))}
        {probe && <path className="hall-probe" d={`M${probe.azimuth} -90V90M-180 ${-probe.elevation}H180`} />}
      </svg>
      <div className="hall-scale" aria-hidden>
        {colours.map((colour, at) => (
          <span key={colour} style={{ borderColor: colour }}>
            {at > 0 && <i>{`${steps[at - 1]}${at === steps.length || unit === '°' ? unit : ''}`}</i>}
          </span>
        ))}
      </div>
    </figure>
  );
}
