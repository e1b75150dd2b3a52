import { seededRandom } from './random.ts';

const SAMPLE_RATE = 32_000;
const HEADER_BYTES = 44;
const SECONDS_PER_WAVE = 9;

/** The sound of waves on a beach, as a mono 16-bit WAV: noise whose loudness and brightness swell and ebb. */
export function recordSurf(seconds: number): Buffer {
  const samples = seconds * SAMPLE_RATE;
  const wav = Buffer.alloc(HEADER_BYTES + samples * 2);
  wav.write('RIFF....WAVEfmt ....................data');
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.writeUInt32LE(16, 16); // the size of the format block
  wav.writeUInt16LE(1, 20); // uncompressed
  wav.writeUInt16LE(1, 22); // channels
  wav.writeUInt32LE(SAMPLE_RATE, 24);
  wav.writeUInt32LE(SAMPLE_RATE * 2, 28); // bytes a second
  wav.writeUInt16LE(2, 32); // bytes a sample
  wav.writeUInt16LE(16, 34); // bits a sample
  wav.writeUInt32LE(samples * 2, 40);

  const random = seededRandom(1);
  let level = 0;
  for (let index = 0; index < samples; index++) {
    const swell = Math.sin((Math.PI * index) / SAMPLE_RATE / SECONDS_PER_WAVE) ** 2;
    level += (random() * 2 - 1 - level) * (0.02 + swell * 0.1);
    wav.writeInt16LE(Math.round(level * (6000 + swell * 9000)), HEADER_BYTES + index * 2);
  }
  return wav;
}
