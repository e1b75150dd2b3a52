import type { Report } from '@fileferry/doctor';
import { type DiagnoseOptions, DoctorError, diagnose } from '@fileferry/doctor/node';
import { CliError } from '../failure.ts';
import { type GlobalFlags, printJson } from '../terminal/output.ts';
import { printReport } from './print.ts';

interface DoctorFlags extends GlobalFlags, DiagnoseOptions {
  strict?: boolean;
}

/** Checks a project and prints the report. Errors make the exit status 1, and with `--strict` warnings do. */
export function runDoctor(path: string, { json, strict, file, applicationId, ignore }: DoctorFlags): void {
  const report = check(path, { file, applicationId, ignore });
  if (json) printJson(report);
  else printReport(report);
  if (!report.ok || (strict && report.warnings > 0)) process.exitCode = 1;
}

function check(path: string, options: DiagnoseOptions): Report {
  try {
    return diagnose(path, options);
  } catch (cause) {
    const isUsage = cause instanceof DoctorError && cause.code === 'INVALID_ARGUMENT';
    throw isUsage ? new CliError('USAGE', cause.message, { cause }) : cause;
  }
}
