export { diagnose } from './diagnose.ts';
export { DoctorError, type DoctorErrorCode } from './errors.ts';
export type { DiagnoseOptions } from './options.ts';
