import type { ComponentType } from 'react';
import type { Command, Input, Result } from '../../core/commands.ts';
import type { Entry } from '../../core/state.ts';
import type { IconName } from '../ui/icon.tsx';

/** What opens a file or a folder up close. */
export interface FileDialogProps {
  entry: Entry;
  /** A cached file can go at any time, so it can be saved, and not deleted. */
  cached?: boolean;
  onClose(): void;
}

/** All that the shared screens need and that differs between the desktop and a phone. */
export interface Target {
  call<Name extends Command>(name: Name, input: Input<Name>): Promise<Result<Name>>;
  contentUrl(entry: Entry): string;
  FileDialog: ComponentType<FileDialogProps>;
  downloads: {
    unpackLabel: string;
    /** What an empty list shows. */
    steps: { icon: IconName; title: string; text: string }[];
    /** The buttons of a finished download, and what stands below its row. */
    Actions: ComponentType<{ file: Entry }>;
    Footer?: ComponentType<{ file: Entry }>;
  };
}

/** The running target. */
export let target: Target;

/** Call it once, before anything is rendered. */
export function setTarget(running: Target): void {
  target = running;
}

/** Runs a command. Rejects with a message that is fit to show. */
export function call<Name extends Command>(name: Name, input: Input<Name>): Promise<Result<Name>> {
  return target.call(name, input);
}
