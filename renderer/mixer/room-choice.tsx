import type { KeyboardEvent, ReactElement } from 'react';
import { ROOM_PRESET_NAMES, ROOM_PRESETS } from '../../core/piece/mix/room-presets';
import { ARROWS } from '../controls/arrows';
import { send, useStudio } from '../studio/connection';

export const PRESET_OPTIONS = ROOM_PRESET_NAMES.map((preset) => {
  const { name, decay } = ROOM_PRESETS[preset];
  return [preset, `${name}, ${decay} s`] as const;
});

/** In a closed menu an arrow key would take the next item at once, and so add a room. */
export function openOnArrow(event: KeyboardEvent): void {
  if (!ARROWS[event.key] || !(event.target instanceof HTMLSelectElement)) return;
  event.preventDefault();
  event.target.showPicker();
}

/** The piece's rooms, and then the presets that are not among them, so that a dry track is one choice from any room. */
export function RoomChoice({ track, room, label }: { track: number; room?: string; label: string }): ReactElement {
  const names = (useStudio(({ piece }) => piece.rooms) ?? []).map(({ name }) => name);
  const presets = PRESET_OPTIONS.filter(([preset]) => !names.includes(ROOM_PRESETS[preset].name));

  function take(index: number): void {
    if (index > names.length) send('room.add', { preset: presets[index - names.length - 1][0], track });
    else send('track.room', { track, room: names[index - 1] ?? null });
  }

  return (
    <select
      className={room === undefined ? 'field dim' : 'field'}
      aria-label={label}
      title={room ?? 'The room that it sounds in'}
      value={room === undefined ? 0 : names.indexOf(room) + 1}
      onKeyDown={openOnArrow}
      onChange={({ target }) => take(target.selectedIndex)}
    >
      {['No room', ...names].map((name, index) => (
        <option key={index} value={index}>
          {name}
        </option>
      ))}
      <optgroup label="New room">
        {presets.map(([preset, name]) => (
          <option key={preset} value={preset}>
            {name}
          </option>
        ))}
      </optgroup>
    </select>
  );
}
