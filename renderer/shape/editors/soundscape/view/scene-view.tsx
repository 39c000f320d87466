import { Maximize } from 'lucide-react';
import { useCallback, useMemo, useRef, useState } from 'react';
import type { DragEvent, KeyboardEvent, PointerEvent, ReactElement, WheelEvent } from 'react';
import { clamp } from '../../../../../core/base/units';
import { moved, withAtom, withSource } from '../../../../../core/generators/soundscape/scene-edits';
import { toPosition, type Vector } from '../../../../../core/space/coordinates';
import { minus } from '../../../../../core/space/vectors';
import { Button } from '../../../../controls/button';
import { Canvas, useSize, type Draw } from '../../../../controls/canvas';
import { Segments } from '../../../../controls/choices';
import { followDrag, newGesture } from '../../../../controls/drag';
import { carries, dragged } from '../../../../controls/dragged';
import { useEscape } from '../../../../controls/escape';
import { pressedKeys } from '../../../../frame/keys';
import { VIEWS, type Camera, type Pixel } from '../../../../space/geometry/projection';
import { useChangeSetting } from '../../../parameters/edited-clip';
import { chosenSource, LISTENER, shifted } from '../chosen';
import { useHeard, useSteering, type Editing } from '../use-scene';
import { drawScene } from './draw-scene';
import { floorAt, gripAt, sourceGrips, type Grip } from './grips';
import { frameOf, Lens } from './lens';
import { editByKey } from './scene-keys';
import { addedSource, EAR_HEIGHT, TOOLS, type Added } from './tools';

const CAMERAS = { Plan: VIEWS.Plan, '3D': { ...VIEWS['3D'], yaw: -20, pitch: 35 } };
type ViewName = keyof typeof CAMERAS;

const [MOVE] = TOOLS;
/** How far a drawn path may be straightened, and the size of what a click makes. In pixels. */
const SLACK = 5;
const CLICKED = 60;

/** The scene from above or in perspective. Whatever is drawn can be dragged, in either. */
export function SceneView({ editing }: { editing: Editing }): ReactElement {
  const { settings, seed, chosen, choose, change } = editing;
  const { scene } = settings;
  const field = useRef<HTMLDivElement>(null);
  const size = useSize(field);
  const [tool, setTool] = useState(MOVE);
  const [camera, setCamera] = useState<Camera>(CAMERAS.Plan);
  const [frame, setFrame] = useState(() => frameOf(settings, seed));
  const lens = useMemo(() => new Lens(camera, size, frame), [camera, size, frame]);
  const sources = useMemo(() => sourceGrips(settings, seed), [settings, seed]);
  const heard = useHeard(settings);
  const steering = useSteering(settings);
  const changeSetting = useChangeSetting();
  const view: ViewName = lens.isPlan ? 'Plan' : '3D';
  const { pose } = heard;
  useEscape(
    tool !== MOVE,
    useCallback(() => setTool(MOVE), []),
  );

  // A scene with none of the last one's sources is another scene, such as a preset, and is framed afresh.
  const [known, setKnown] = useState(scene.sources);
  if (known !== scene.sources) {
    setKnown(scene.sources);
    const ids = new Set(known.map(({ id }) => id));
    if (scene.sources.length > 1 && !scene.sources.some(({ id }) => ids.has(id))) show(view);
  }

  const draw = useCallback<Draw>(
    (context, drawn) => drawScene(context, drawn, { settings, seed, chosen, heard, sources, lens }),
    [settings, seed, chosen, heard, sources, lens],
  );

  function pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Pixel {
    const { left, top } = (field.current as HTMLElement).getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function show(name: ViewName): void {
    setCamera(CAMERAS[name]);
    setFrame(frameOf(settings, seed));
  }

  function keep(added: Added, gesture: string): void {
    change(added.scene, gesture);
    choose(added.chosen);
    if (added.chosen.kind === 'walk' && !settings.listener.walk) changeSetting('listener/walk', true, gesture);
  }

  function addAt(point: Vector): void {
    const span = CLICKED / lens.pixelsPerMetre;
    if (tool.add) keep(tool.add(scene, [point, moved(point, [span, span, 0])], 0), newGesture());
    setTool(MOVE);
  }

  function drawWith(down: PointerEvent): void {
    const stroke = [lens.pointAt(pixelOf(down), tool.height)];
    followDrag(
      down,
      ({ event, gesture }) => {
        stroke.push(lens.pointAt(pixelOf(event), tool.height));
        if (tool.add) keep(tool.add(scene, stroke, SLACK / lens.pixelsPerMetre), gesture);
      },
      { click: () => addAt(stroke[0]), cancel: () => choose(chosen), end: () => setTool(MOVE) },
    );
  }

  function carry(down: PointerEvent, grip: Grip): void {
    const [, , height] = grip.position;
    const from = lens.pointAt(pixelOf(down), height);
    choose(grip.chosen);
    followDrag(down, ({ dy, event, gesture }) => {
      const to = lens.pointAt(pixelOf(event), height);
      const by: Vector = down.altKey ? [0, 0, -dy / lens.pixelsPerMetre] : minus(to, from);
      if (grip.turns) steering.turn(toPosition(minus(to, pose.position)).azimuth - pose.yaw, gesture);
      else if (grip.chosen.kind === 'listener') steering.move(pose, by, gesture);
      else change(shifted(scene, grip.chosen, by), gesture);
    });
  }

  function look(down: PointerEvent, clicked: () => void): void {
    const pans = lens.isPlan || down.shiftKey || down.button !== 0;
    followDrag(
      down,
      ({ dx, dy }) =>
        setCamera(
          pans
            ? { ...camera, panX: camera.panX + dx, panY: camera.panY + dy }
            : { ...camera, yaw: camera.yaw + dx / 2, pitch: clamp(camera.pitch + dy / 2, 12, 85) },
        ),
      { click: clicked },
    );
  }

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return look(down, () => undefined);
    if (tool.add) return drawWith(down);
    const pixel = pixelOf(down);
    const floor = floorAt(pixel, lens, settings);
    // Zones cover much of the ground, so one is moved only once it has been chosen.
    const held = chosen.kind === 'zone' && floor?.chosen.id === chosen.id ? floor : undefined;
    const grip = gripAt(pixel, lens, { settings, chosen, pose, sources }) ?? held;
    if (grip) carry(down, grip);
    else look(down, () => choose(floor?.chosen ?? LISTENER));
  }

  function zoom(factor: number, about: Pixel = { x: size.width / 2, y: size.height / 2 }): void {
    const zoomed = { ...camera, zoom: clamp(camera.zoom * factor, 0.05, 200) };
    const { x, y } = new Lens(zoomed, size, frame).pixel(lens.pointAt(about, 0));
    setCamera({ ...zoomed, panX: camera.panX + about.x - x, panY: camera.panY + about.y - y });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const keys = pressedKeys(event.nativeEvent);
    const picked = TOOLS.find(({ key }) => key === keys);
    if (picked) setTool(picked);
    else if (keys === 'Enter' && tool.add) addAt(lens.pointAt({ x: size.width / 2, y: size.height / 2 }, tool.height));
    else if (keys === 'D') show(lens.isPlan ? '3D' : 'Plan');
    else if (keys === 'F') show(view);
    else if (keys === 'Plus' || keys === '=' || keys === '-') zoom(keys === '-' ? 0.8 : 1.25);
    else if (!editByKey(keys, editing, pose, steering)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onDragOver(event: DragEvent): void {
    if (!carries(event.dataTransfer, 'sound')) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** On a source, a sound is one more of its atoms. */
  function onDrop(event: DragEvent): void {
    const sound = dragged(event.dataTransfer, 'sound');
    if (sound === undefined) return;
    event.stopPropagation();
    const pixel = pixelOf(event);
    const under = gripAt(pixel, lens, { settings, chosen, pose, sources })?.chosen ?? LISTENER;
    const source = chosenSource(scene, under);
    const position = moved(lens.pointAt(pixel, EAR_HEIGHT));
    keep(
      source
        ? { scene: withSource(scene, withAtom(source, sound)), chosen: under }
        : addedSource(scene, { kind: 'fixed', position }, sound),
      newGesture(),
    );
  }

  return (
    <div className="scape-view">
      <header>
        <div className="segments" role="group" aria-label="Tools">
          {TOOLS.map((one) => (
            <Button
              key={one.name}
              look="quiet"
              icon={one.icon}
              label={one.name}
              title={`${one.name} (${one.key}). ${one.hint}`}
              pressed={one === tool}
              onClick={() => {
                setTool(one);
                field.current?.focus();
              }}
            />
          ))}
        </div>
        <span className="grow" />
        <Segments<ViewName> label="Scene view" title="D" value={view} options={['Plan', '3D']} onChange={show} />
        <Button
          look="quiet"
          icon={Maximize}
          label="Fit the scene"
          title="Fit the scene (F)"
          onClick={() => show(view)}
        />
      </header>
      <div
        ref={field}
        className={tool.add ? 'scape-field drawing' : 'scape-field'}
        role="application"
        aria-label="Scene"
        tabIndex={0}
        {...{ onPointerDown, onKeyDown, onDragOver, onDrop }}
        onWheel={(event: WheelEvent) => zoom(2 ** (-event.deltaY / 400), pixelOf(event))}
      >
        <Canvas draw={draw} />
      </div>
      <footer className="dim clipped">
        {scene.sources.length === 0 && !tool.add ? 'Drop a sound here, or choose a tool above.' : tool.hint}
      </footer>
    </div>
  );
}
