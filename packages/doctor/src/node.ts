export { type DiagnoseOptions, diagnose } from './diagnose.ts';
export { DoctorError, type DoctorErrorCode } from './errors.ts';
