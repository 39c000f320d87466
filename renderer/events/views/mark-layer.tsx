import { useCallback, type ReactElement } from 'react';
import type { Marks } from '../../../core/events/editing/marks';
import type { EventRows } from '../../../core/protocol/subjects/events';
import { Canvas, type Draw } from '../../controls/canvas';
import { circle, fill, stroke, tint, type Context } from '../../space/draw/ink';
import type { Pixel } from '../../space/geometry/projection';
import { useEditor } from '../editor';
import { drafted } from '../edits';
import { useMatches } from '../rules/rule-draft';

/** More rings than this would hide one another, and take long to draw. */
const MOST_RINGS = 400;

const LOOKS = { selected: { ink: 'text', radius: 4 }, matching: { ink: 'warning', radius: 6 } };

function drawMarks(
  context: Context,
  { index }: EventRows,
  marks: Marks | undefined,
  look: keyof typeof LOOKS,
  pixelOf: (row: number) => Pixel,
): void {
  if (!marks) return;
  const { ink, radius } = LOOKS[look];
  const rows = [...index.keys()].filter((row) => marks[index[row]]);
  context.fillStyle = tint(ink, 0.8);
  for (const row of rows) {
    const at = pixelOf(row);
    if (rows.length > MOST_RINGS) context.fillRect(at.x - radius / 4, at.y - radius / 4, radius / 2, radius / 2);
    else {
      circle(context, at, radius);
      if (look === 'selected') fill(context, tint('accent', 0.55));
      stroke(context, tint(ink, 0.9));
    }
  }
}

interface Plot {
  pixelOf(rows: EventRows, row: number): Pixel;
  confine?(context: Context): void;
}

/** Rings round the events that the rules match, and round the selected ones where a drag has them. */
export function MarkLayer({ plot, rows }: { plot: Plot; rows: EventRows }): ReactElement {
  const selection = useEditor((editor) => editor.selection);
  const draft = useEditor((editor) => editor.draft);
  const matches = useMatches();
  const draw = useCallback<Draw>(
    (context) => {
      const moved = drafted(rows, draft);
      plot.confine?.(context);
      drawMarks(context, rows, matches, 'matching', (row) => plot.pixelOf(rows, row));
      drawMarks(context, rows, selection, 'selected', (row) => plot.pixelOf(moved, row));
    },
    [plot, rows, selection, draft, matches],
  );
  return <Canvas draw={draw} />;
}
