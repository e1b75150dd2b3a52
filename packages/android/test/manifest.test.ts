import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { getAttribute, parseXml } from '@fileferry/xml';
import { describe, expect, test } from 'vitest';
import { coreDir } from './device/build.ts';

const ANDROID = 'http://schemas.android.com/apk/res/android';
const manifest = parseXml(readFileSync(join(coreDir, 'src/main/AndroidManifest.xml')));
const childrenOf = (tag) => manifest.children.filter(({ name }) => name === tag);

describe('what the core merges into every app', () => {
  test('asks for no permission but the network: CAMERA alone would break every capture intent', () => {
    expect(childrenOf('uses-permission').map((element) => getAttribute(element, 'name', ANDROID))).toEqual([
      'android.permission.INTERNET',
      'android.permission.ACCESS_NETWORK_STATE',
    ]);
  });

  test('exports nothing, and has no class or resource name that another library could have', () => {
    const components = childrenOf('application').flatMap(({ children }) => children);
    expect(components).not.toEqual([]);
    for (const component of components) {
      expect(getAttribute(component, 'name', ANDROID)).toMatch(/^dev\.fileferry\./);
      expect(getAttribute(component, 'exported', ANDROID)).toBe('false');
    }
    const resources = readdirSync(join(coreDir, 'src/main/res'), { recursive: true, encoding: 'utf8' });
    expect(
      resources.filter((path) => path.includes('.') && !basename(path).startsWith('fileferry_')),
    ).toEqual([]);
  });
});
