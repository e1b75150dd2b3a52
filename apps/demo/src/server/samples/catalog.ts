import { buffer } from 'node:stream/consumers';
import { createZip } from '@fileferry/archive/node';
import { type Palette, paintSeascape } from './seascape.ts';
import { recordSurf } from './surf.ts';

/** A file that is made when it is first asked for. */
export interface SampleFile {
  name: string;
  type: string;
  /** How long it takes to send. Loopback is too fast to show a progress bar. */
  seconds: number;
  make(): Promise<Buffer>;
}

const SUNSET: Palette = [0x2b3a78, 0xffa06b, 0xfff1c9, 0x1d1b3f];

const MOODS: Record<string, Palette> = {
  amber: [0xd9663b, 0xffd98a, 0xfffbe6, 0x47202b],
  jade: [0x0f6f7c, 0xc6f0d2, 0xfdffe9, 0x0a2f38],
  violet: [0x35277a, 0xf7a1c4, 0xfff0e6, 0x1c1440],
  azure: [0x2a7fd4, 0xd5f0ff, 0xffffff, 0x12365c],
  ember: SUNSET,
  silver: [0x7792ab, 0xf1ece4, 0xffffff, 0x2a3c4d],
  midnight: [0x060d26, 0x3f66a3, 0xe9f1ff, 0x050a1c],
  coral: [0x3b9fb5, 0xffc0a3, 0xfff7e8, 0x24374f],
  golden: [0x4f8f96, 0xffe08c, 0xfffdf0, 0x1f3a36],
  rose: [0xb8557f, 0xffd8c4, 0xfffaf2, 0x3d1d3f],
};
const PLACES = ['sound', 'fjord', 'strait', 'bay', 'passage'];

/** The fifty pictures of the gallery's sample API. */
export const PICTURES: readonly SampleFile[] = PLACES.flatMap((_, round) =>
  Object.entries(MOODS).map(([mood, palette], index) => ({
    name: `${mood}-${PLACES[(round + index) % PLACES.length]}.png`,
    type: 'image/png',
    seconds: 1,
    make: () => paintSeascape({ seed: round * 10 + index, palette, width: 1080, height: 720 }),
  })),
);

/** The downloads that the first screen offers. */
export const DOWNLOADS: readonly (SampleFile & { label: string })[] = [
  {
    name: 'evening-crossing.png',
    label: 'A picture',
    type: 'image/png',
    seconds: 4,
    make: () => paintSeascape({ seed: 77, palette: SUNSET, width: 2100, height: 1200, grain: true }),
  },
  {
    name: 'postcards.zip',
    label: 'A ZIP to unpack',
    type: 'application/zip',
    seconds: 3,
    make() {
      const modified = new Date(2026, 0, 1);
      return buffer(
        createZip(PICTURES.slice(0, 4).map(({ name, make }) => ({ name, modified, data: make }))),
      );
    },
  },
  {
    name: 'surf.wav',
    label: 'A slow one to pause',
    type: 'audio/wav',
    seconds: 45,
    make: async () => recordSurf(180),
  },
];
