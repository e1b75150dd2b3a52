// `app.js JOB ARGUMENT…`. It has no top-level await, so that it can be bundled as CommonJS too.
import { jobs } from './jobs.js';

const [name, ...args] = process.argv.slice(2);
jobs[name](...args).catch((error) => {
  console.error(error);
  process.exit(1);
});
