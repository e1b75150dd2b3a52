import { cpSync } from 'node:fs';
import { app, provider, writeProject } from '@fileferry/tooling/testing/android-project';
import { beforeAll, expect, test } from 'vitest';
import { install, type Project } from '../../src/project.ts';

let project: Project;

beforeAll(async () => {
  project = await install([
    'fileferry',
    '@capacitor/android@9.1.0',
    '@capacitor/camera@8.2.4',
    '@capacitor/share@9.0.2',
    'react-native-share@12.3.1',
  ]);
});

async function doctor(components) {
  cpSync(writeProject(app(components)), project.dir, { recursive: true });
  const report = JSON.parse((await project.fileferry(['doctor', '--json']).result).stdout);
  return { ...report, codes: report.findings.map(({ code }) => code) };
}

test("reads published plug-ins' providers, and finds no error in a healthy app", async () => {
  const { errors, providers, codes } = await doctor(
    provider({ authority: `\${applicationId}.fileprovider` }),
  );
  expect(providers.flatMap(({ authorities }) => authorities)).toContain('com.acme.rnshare.fileprovider');
  expect(errors).toBe(0);
  expect(codes).not.toContain('undeclared-authority');
});

test("finds the authority that Capacitor's Share plug-in needs and the app lacks", async () => {
  expect((await doctor(provider())).findings).toContainEqual(
    expect.objectContaining({
      code: 'undeclared-authority',
      file: expect.stringContaining('SharePlugin'),
      cause: expect.stringContaining('"com.acme.fileprovider"'),
    }),
  );
});
