import { useCallback, type ReactElement } from 'react';
import { reachOf } from '../../core/composers/mashup/composition/placing';
import type { Vector } from '../../core/space/coordinates';
import { Canvas, colour, type Draw } from '../controls/canvas';
import { Panel } from '../controls/panel';
import { circle } from '../space/draw/ink';
import { useStudio } from '../studio/connection';
import { useSounding } from './sounding';

const MARGIN = 16;

/** From above, with the front at the top. Higher sources are larger, and an atmosphere lights the rim. */
export function WherePanel(): ReactElement {
  const pool = useStudio(({ mashup }) => mashup.view?.pool);
  const space = useStudio(({ mashup }) => mashup.choice.composition);
  const sounding = useSounding();
  const draw = useCallback<Draw>(
    (context, { width, height }) => {
      const radius = Math.max(1, Math.min(width, height) / 2 - MARGIN);
      const scale = radius / reachOf(space);
      function mark([x, y, z]: Vector, label: string, lit: boolean): void {
        circle(context, { x: x * scale, y: -y * scale }, 7 + (4 * z) / Math.max(space.height, z, 1));
        context.fillStyle = colour(lit ? 'sounding' : 'hover');
        context.fill();
        context.fillStyle = colour(lit ? 'well' : 'dim');
        context.fillText(label, x * scale, -y * scale);
      }
      context.translate(width / 2, height / 2);
      Object.assign(context, { textAlign: 'center', textBaseline: 'middle', strokeStyle: colour('edge') });
      for (const size of [2, radius / 2, radius]) {
        circle(context, { x: 0, y: 0 }, size);
        context.stroke();
      }
      const atmospheres = sounding.filter(({ position }) => !position).length;
      if (atmospheres > 0) {
        Object.assign(context, { strokeStyle: colour('sounding'), lineWidth: 1 + atmospheres, globalAlpha: 0.35 });
        context.stroke();
        context.globalAlpha = 1;
      }
      context.fillStyle = colour('faint');
      context.fillText('front', 0, -radius - MARGIN / 2);
      context.fillText(`${reachOf(space)} m`, 0, radius + MARGIN / 2);
      const sources = (pool ?? []).flatMap((sound, index) => sound.sources.map((one) => ({ ...one, index })));
      const isLit = (id: string): boolean => sounding.some((one) => one.id === id);
      for (const { id, position, index } of sources) if (position && !isLit(id)) mark(position, `${index + 1}`, false);
      for (const { id, position } of sounding) {
        const source = sources.find((one) => one.id === id);
        if (position && source) mark(position, `${source.index + 1}`, true);
      }
    },
    [pool, space, sounding],
  );
  return (
    <Panel title="Sounding" className="mashup-where">
      <div className="mashup-plan">
        <Canvas draw={draw} role="img" aria-label="The sources from above, numbered as in the pool" />
      </div>
    </Panel>
  );
}
