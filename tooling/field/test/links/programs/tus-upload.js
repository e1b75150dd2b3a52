// tus-upload.js FILE OPTIONS: uploads with tus-js-client. At the offset `pauseAt` it waits for a line of input.
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { Upload } from 'tus-js-client';

const [file, json] = process.argv.slice(2);
const { pauseAt, ...options } = JSON.parse(json);
const say = (news) => console.log(JSON.stringify(news));

const upload = new Upload(createReadStream(file), {
  metadata: { filename: basename(file) },
  retryDelays: Array(300).fill(200),
  ...options,
  async onAfterResponse(request, response) {
    if (request.getMethod() !== 'PATCH' || Number(response.getHeader('Upload-Offset')) !== pauseAt) return;
    say({ paused: upload.url });
    for await (const line of createInterface({ input: process.stdin })) {
      if (line !== 'terminate') return;
      await upload.abort(true);
      process.exit(0);
    }
  },
  onSuccess: () => process.exit(0),
  onError(error) {
    console.error(error.message);
    process.exit(1);
  },
});
upload.start();
