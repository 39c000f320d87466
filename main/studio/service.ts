import type { CheckedFor, CommandTable, ResultOf } from '../../core/protocol/command';

/** Carries out one subject's commands. It publishes that subject's state as it is opened. */
export interface Service<Commands extends CommandTable> {
  /** To refuse, throw an InputError: its message is shown as it stands. */
  handlers: {
    [Name in keyof Commands]: (
      parameters: CheckedFor<Commands[Name]>,
    ) => ResultOf<Commands[Name]> | Promise<ResultOf<Commands[Name]>>;
  };
  close?(): void | Promise<void>;
}
