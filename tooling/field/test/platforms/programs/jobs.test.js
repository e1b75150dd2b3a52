// Under Jest, the job named in the environment runs as a test.
import { jobs } from './jobs.js';

const [name, ...args] = JSON.parse(process.env.JOB);
test(name, () => expect(jobs[name](...args)).resolves.toBeUndefined(), 300_000);
