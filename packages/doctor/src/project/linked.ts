import type { Finding } from '../report.ts';
import type { Module } from './modules.ts';

/** The libraries that a host such as React Native or Flutter links into an app without its script naming them. */
export interface Linked {
  modules: Module[];
  /** Those that are listed and not installed. */
  missing: string[];
  /** Those that are installed and damaged. */
  unreadable?: Finding[];
  /** Where they are listed. */
  file: string;
  /** How to install them. */
  fix: string;
}
