import { InputError } from '../../../core/base/input-error';
import { describeLearnt } from '../../../core/control/mapping-words';
import { learn, withLearnt } from '../../../core/control/midi/learning';
import type { MidiMessage } from '../../../core/control/midi/messages';
import { mappingsOf } from '../../../core/piece/mappings/default-mappings';
import { CONTROLLERS, MOST_MAPPINGS, type Target } from '../../../core/piece/mappings/mapping';
import type { Source } from '../../../core/piece/mappings/mapping';
import { scaleOf, whyIdle } from '../../../core/piece/mappings/targets';
import type { Played } from '../../../core/protocol/subjects/control';
import type { Workbench } from '../workbench';
import { editMappings, playedPiece } from './played';

/** Long enough to turn a knob back, or to reach a second key. A control that never rests is cut short. */
const PAUSE_MS = 800;
const MOST_MESSAGES = 200;

/** The one control that panics even while another is being learnt. */
export function isAllSoundOff({ kind, number, upTo }: Source): boolean {
  return kind === 'cc' && number === CONTROLLERS.allSoundOff && upTo === undefined;
}

/** Waits for a control to be moved, and maps it. */
export class Learner {
  private lesson: { target: Target; played: Played; adds: boolean; heard: MidiMessage[] } | undefined;
  private pause: NodeJS.Timeout | undefined;

  /** `onChange` hears when it begins or stops waiting. */
  constructor(
    private readonly bench: Workbench,
    private readonly onChange: () => void,
  ) {
    bench.publish({ learning: null });
  }

  get isLearning(): boolean {
    return this.lesson !== undefined;
  }

  begin(target: Target, played: Played, adds = false): void {
    const cause = whyIdle(target, playedPiece(this.bench, played));
    if (cause) throw new InputError(`Nothing can be learnt, as ${cause}.`);
    this.stop();
    this.lesson = { target, played, adds, heard: [] };
    this.bench.publish({ learning: target });
    this.onChange();
  }

  stop(): void {
    clearTimeout(this.pause);
    this.lesson = undefined;
    this.bench.publish({ learning: null });
    this.onChange();
  }

  /** Says whether it has taken the message. It leaves a panic alone, and a key that is let go, which may hold a clip. */
  hear(message: MidiMessage): boolean {
    if (!this.lesson || (message.kind === 'note' && message.value === 0) || isAllSoundOff(message)) return false;
    clearTimeout(this.pause);
    if (this.lesson.heard.push(message) >= MOST_MESSAGES) this.conclude();
    else this.pause = setTimeout(() => this.conclude(), PAUSE_MS);
    return true;
  }

  private conclude(): void {
    if (!this.lesson) return;
    const { target, played, adds, heard } = this.lesson;
    this.stop();
    const piece = playedPiece(this.bench, played);
    const learnt = learn(heard, target, scaleOf(target, piece));
    if (!learnt || whyIdle(target, piece)) return;
    const { mappings, replaced } = withLearnt(mappingsOf(piece), learnt, adds);
    editMappings(this.bench, played, mappings.slice(-MOST_MAPPINGS));
    this.bench.notify('info', describeLearnt(learnt, replaced, piece));
  }
}
