export { DoctorError, type DoctorErrorCode } from './errors.ts';
export type { FileAnswer, Finding, ProviderSummary, Report } from './report.ts';
