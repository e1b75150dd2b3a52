import { writeProject } from '@fileferry/tooling/testing/android-project';
import { diagnose } from '../src/node.ts';

/** The app's main source set. */
export const MAIN = 'android/app/src/main';

/** The report on a project made of these files. */
export const check = (...sets) => diagnose(writeProject(...sets));

/** Its findings, each as severity, code and line. */
export const found = (...sets) =>
  check(...sets).findings.map(({ severity, code, line }) => `${severity} ${code} ${line}`);
