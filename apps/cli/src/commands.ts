import type { Command } from 'commander';
import { doctorCommand } from './doctor/command.ts';
import { getCommand } from './get/command.ts';
import { linksCommand } from './links/command.ts';
import { prefsCommand } from './prefs/command.ts';
import { receiveCommand } from './receive/command.ts';
import { revokeCommand } from './revoke/command.ts';
import { sendCommand } from './send/command.ts';
import { shareCommand } from './share/command.ts';

/** Each adds one command's flags and help. A command's work is loaded only when it runs. */
export const commands: ((program: Command) => void)[] = [
  getCommand,
  shareCommand,
  linksCommand,
  revokeCommand,
  sendCommand,
  receiveCommand,
  prefsCommand,
  doctorCommand,
];
