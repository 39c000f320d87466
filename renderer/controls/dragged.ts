/** What can be dragged from one part of the window to another. */

const DRAG_TYPES = {
  /** A sound's id. */
  sound: 'application/x-spindrift-sound',
  /** A preset's name. */
  preset: 'application/x-spindrift-preset',
  /** The id of the sketch or of a variation. */
  clip: 'application/x-spindrift-clip',
} as const;

export type DraggedKind = keyof typeof DRAG_TYPES;

/** Call it on drag start. */
export function startDragging(transfer: DataTransfer, kind: DraggedKind, value: string): void {
  transfer.setData(DRAG_TYPES[kind], value);
  transfer.effectAllowed = 'copy';
}

/** While something is dragged over a view, only its kind can be known. */
export function carries({ types }: DataTransfer, kind: DraggedKind): boolean {
  return types.includes(DRAG_TYPES[kind]);
}

/** Call it on drop. */
export function dragged(transfer: DataTransfer, kind: DraggedKind): string | undefined {
  return transfer.getData(DRAG_TYPES[kind]) || undefined;
}
