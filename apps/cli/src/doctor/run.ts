import type { Report } from '@fileferry/doctor';
import { type DiagnoseOptions, DoctorError, diagnose } from '@fileferry/doctor/node';
import { CliError } from '../failure.ts';
import { type GlobalFlags, printJson } from '../terminal/output.ts';
import { printReport } from './print.ts';

/** Checks a project and prints the report. Only errors make the exit status 1. */
export function runDoctor(path: string, { json, file, applicationId }: GlobalFlags & DiagnoseOptions): void {
  const report = check(path, { file, applicationId });
  if (json) printJson(report);
  else printReport(report);
  if (!report.ok) process.exitCode = 1;
}

function check(path: string, options: DiagnoseOptions): Report {
  try {
    return diagnose(path, options);
  } catch (cause) {
    const isUsage = cause instanceof DoctorError && cause.code === 'INVALID_ARGUMENT';
    throw isUsage ? new CliError('USAGE', cause.message, { cause }) : cause;
  }
}
