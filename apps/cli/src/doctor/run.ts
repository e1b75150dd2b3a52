import { CliError } from '../failure.ts';
import { type GlobalFlags, printJson } from '../terminal/output.ts';
import { isApplicationId, parseDevicePath } from './device.ts';
import { diagnose } from './diagnose.ts';
import { printReport } from './print.ts';

interface DoctorFlags extends GlobalFlags {
  file?: string;
  applicationId?: string;
}

/** Checks a project and prints the report. Only errors make the exit status 1. */
export function runDoctor(path: string, flags: DoctorFlags): void {
  const { applicationId } = flags;
  if (applicationId !== undefined && !isApplicationId(applicationId)) {
    throw new CliError(
      'USAGE',
      `"${applicationId}" is not an application id. Give one such as com.example.app.`,
    );
  }
  const file = flags.file === undefined ? undefined : parseDevicePath(flags.file);
  const report = diagnose(path, { applicationId, file });
  if (flags.json) printJson(report);
  else printReport(report);
  if (!report.ok) process.exitCode = 1;
}
