import { extract } from '@fileferry/archive/node';

// Each job is [archive, folder, options]. The archive "-" is standard input.
const outcomes = [];
for (const [archive, folder, options] of JSON.parse(process.argv[2])) {
  const extracting = extract(archive === '-' ? process.stdin : archive, folder, options);
  outcomes.push(await extracting.catch(({ code, message }) => ({ code, message })));
}
console.log(JSON.stringify(outcomes));
