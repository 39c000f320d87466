import { toGain } from '../../../core/base/units';
import type { SOUND_COMMANDS } from '../../../core/protocol/subjects/sound';
import { contentFinder } from '../events/contents';
import { excerptOf } from '../events/excerpt';
import { SoundOutput } from '../output/sound-output';
import type { Service } from '../service';
import { StudioStage } from '../stage/studio-stage';
import type { Workbench } from '../workbench';
import { Audition } from './audition';
import { Preferences } from './preferences';
import { Readings } from './readings';
import { SpeakerTest } from './speaker-test';
import { Transport } from './transport';

/** The stage and a set's check go by the same output. */
export function openSoundService(
  bench: Workbench,
): Service<typeof SOUND_COMMANDS> & { stage: StudioStage; output: SoundOutput } {
  const preferences = new Preferences(bench);
  const output = new SoundOutput(bench, preferences.choice);
  const transport = new Transport(bench, output);
  const audition = new Audition(bench, output);
  const stage = new StudioStage(bench, output).on('clear', clearStage);
  const findContent = contentFinder(bench);
  const test = new SpeakerTest(bench, output, setLevels);
  const readings = new Readings(bench, () => ({ piece: transport.time, audition: audition.clock }));
  /** Counts stops, so that what waited for the device does not start after one. */
  let stops = 0;

  function setLevels(): void {
    output.engine?.setLevel(output.venue?.fault ? 0 : toGain(preferences.level), test.silenced);
    bench.publish({ masterLevel: preferences.level });
  }

  async function whenReady(what: string, start: () => void): Promise<void> {
    stage.refuseStray(what);
    const before = stops;
    await Promise.all([output.connect(), bench.soundsReady()]);
    if (stops === before) start();
  }

  /** An audition holds what is wanted from the first moment, and the engine takes it up when it has started. */
  async function heard(start: () => Promise<void>): Promise<void> {
    stage.refuseStray('An audition');
    await Promise.all([start(), output.connect()]);
  }

  function stop(): void {
    stops++;
    transport.stop();
    audition.stop();
  }

  function clearStage(): void {
    stop();
    test.stop();
    if (bench.state.speakerTest.solo.length === 0) return;
    test.setSolo([]);
    bench.notify('info', 'The solo has ended, so that the performance is heard on every loudspeaker.');
  }

  output.on('venue', setLevels).on('engine', (engine) => readings.attach(engine));
  setLevels();

  return {
    stage,
    output,
    handlers: {
      'transport.play': ({ from }) => whenReady('A second copy of the piece', () => transport.play(from)),
      'transport.stop': stop,
      'transport.seek': ({ time }) => transport.seek(time),
      'transport.loop': ({ range }) => transport.setLoop(range),
      'audition.clip': ({ id }) => heard(() => audition.playClip(id)),
      async 'audition.events'({ id, revision, among }) {
        const before = stops;
        const { frozen } = await findContent(id, revision);
        if (stops === before) await heard(() => audition.playPiece(excerptOf(frozen, among, bench.sounds)));
      },
      'audition.sound': ({ sound }) => heard(() => audition.playSound(sound)),
      'audition.preset': ({ name }) => heard(() => audition.playPreset(name)),
      'audition.stop': () => audition.stop(),
      'speakers.burst': ({ index }) => whenReady('The test noise', () => test.burst(index)),
      'speakers.walk'({ on }) {
        if (on) return whenReady('The test noise', () => test.walk());
        stops++;
        test.stop();
      },
      'speakers.solo'({ indices }) {
        if (indices.length > 0) stage.refuseStray('A solo');
        test.setSolo(indices);
      },
      'sound.panic'() {
        output.engine?.panic();
        if (bench.state.stage.performing === 'mashup') void stage.stop();
        stop();
        test.stop();
      },
      'sound.level'({ level }) {
        preferences.change({ level });
        setLevels();
      },
      'sound.connect': () => output.connect(),
      'sound.outputs': () => output.outputs(),
      'sound.choose'(changes) {
        preferences.change(changes);
        return output.choose(preferences.choice);
      },
      'sound.analyse': ({ strip }) => readings.spectra.ask(strip),
      'sound.resetDropouts': () => bench.publish({ dropouts: 0 }),
    },
    async close() {
      stops++;
      test.stop();
      preferences.close();
      await output.close();
    },
  };
}
