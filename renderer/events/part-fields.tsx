/** The fields for the selection's filter, room and path. The lead's stand for all. */
import { ChevronLeft, ChevronRight, Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { isPlace, WORDS } from '../../core/events/editing/fields';
import type { EventParts } from '../../core/protocol/subjects/events';
import { Button } from '../controls/button';
import { Select } from '../controls/choices';
import { TextField } from '../controls/text-field';
import { useEditor } from './editor';
import { changeSelected } from './edits';
import { ReadingField } from './reading-field';
import { PART_READINGS, READINGS } from './readings';

interface PartProps {
  parts: EventParts;
  isAlike: boolean;
  isStale: boolean;
}

export function FilterAndRoomFields({ parts: { filter, room }, ...how }: PartProps): ReactElement {
  return (
    <>
      <div className="events-part">
        <Select
          label="Filter"
          value={filter?.type ?? 'none'}
          options={WORDS.filter.map((type) => [type, type === 'none' ? 'No filter' : type] as const)}
          onChange={(value) => changeSelected('filter', [{ field: 'filter', op: '=', value }])}
        />
        {filter && <ReadingField reading={PART_READINGS.frequency} value={filter.frequency} {...how} />}
        {filter && <ReadingField reading={PART_READINGS.q} value={filter.q} {...how} />}
      </div>
      <div className="events-part">
        <TextField
          label="Room"
          title="Name a room to give the events one, or clear the name to take it away."
          placeholder="No room"
          value={room?.name ?? ''}
          onChange={(name) =>
            changeSelected('set the room of', [{ field: 'room', op: '=', value: name.trim() || 'none' }])
          }
        />
        {room && <ReadingField reading={PART_READINGS.send} value={room.send} {...how} />}
        {room && <ReadingField reading={PART_READINGS.decay} value={room.decay} {...how} />}
      </div>
    </>
  );
}

/** The number of the point that is being edited: the last, unless another has been chosen. */
export function usePointNumber(count: number): number {
  return Math.min(useEditor((editor) => editor.point) ?? Infinity, count);
}

export function PathFields({ parts: { path, room }, ...how }: PartProps): ReactElement {
  const count = path?.points.length ?? 1;
  const number = usePointNumber(count);
  const choose = (point: number): void => useEditor.setState({ point });
  function add(): void {
    changeSelected('add a point to', [{ field: 'point', point: number + 1, op: '=', value: 'new' }]);
    choose(number + 1);
  }
  if (!path) {
    return (
      <div className="row">
        <span className="grow dim">No path</span>
        <Button icon={Plus} onClick={add}>
          End point
        </Button>
      </div>
    );
  }
  const point = path.points[number - 1];
  return (
    <>
      <div className="row">
        <span className="grow clipped dim">{`Point ${number} of ${count}`}</span>
        <Button
          look="quiet"
          icon={ChevronLeft}
          label="The point before"
          repeats
          disabled={number === 1}
          onClick={() => choose(number - 1)}
        />
        <Button
          look="quiet"
          icon={ChevronRight}
          label="The next point"
          repeats
          disabled={number === count}
          onClick={() => choose(number + 1)}
        />
        <Button look="quiet" icon={Plus} label="Add a point after this one" onClick={add} />
        <Button
          look="quiet"
          icon={Minus}
          label="Remove this point"
          disabled={number === 1}
          onClick={() =>
            changeSelected('remove a point of', [{ field: 'point', point: number, op: '=', value: 'none' }])
          }
        />
        <Button onClick={() => changeSelected('remove the path of', [{ field: 'path', op: '=', value: 'none' }])}>
          Remove path
        </Button>
      </div>
      <div className="events-numbers" key={number}>
        {READINGS.map(
          ({ field, ...reading }) =>
            (field === 'time' || isPlace(field)) && (
              <ReadingField
                key={field}
                reading={{ field, ...reading, ...(field === 'time' && { name: 'After' }) }}
                value={point[field]}
                point={number}
                disabled={field === 'time' && number === 1}
                {...how}
              />
            ),
        )}
        {room && <ReadingField reading={PART_READINGS.send} value={point.send ?? 0} point={number} {...how} />}
      </div>
    </>
  );
}
