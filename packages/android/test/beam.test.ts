import { expect, test } from 'vitest';
import { startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { foreignFile, put } from './device/other-app.ts';

describeOnAndroid('Android Beam', () => {
  test('offers files on a device that has it', async () => {
    const { android, control } = await startDevice(24);
    expect(await android.getBeamStatus()).toBe('unavailable');
    await control('addNfc', { enabled: false });
    expect(await android.getBeamStatus()).toBe('disabled');
    await control('addNfc', { enabled: true });
    expect(await android.getBeamStatus()).toBe('available');

    await android.offerBeam(put(`${(await android.getFolders()).files}/a.jpg`));
    expect(await control('beamOffer')).toEqual(['content://com.example.app.fileferry/files/a.jpg']);
    await android.offerBeam([]);
    expect(await control('beamOffer')).toBeUndefined();
  });

  test('is unavailable on a recent device, even with NFC', async () => {
    const { android, control } = await startDevice(35);
    await control('addNfc', { enabled: true });
    expect(await android.getBeamStatus()).toBe('unavailable');
    await expect(android.offerBeam([])).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  });

  test('finds the folder of received files', async () => {
    const { android, control } = await startDevice(24);
    await control('observeMediaStore');
    await control('grantPermissions', { names: ['android.permission.WRITE_EXTERNAL_STORAGE'] });
    const foreign = foreignFile('x', { name: 'a.jpg' }).uri;
    const { location } = await android.saveToMediaStore(foreign, { collection: 'images', folder: 'beam' });
    expect(await android.getBeamFolder(location)).toBe(
      `${(await android.getFolders()).external}/Pictures/beam`,
    );
    expect(await android.getBeamFolder('file:///storage/emulated/0/beam/my%20trip/a.jpg')).toBe(
      '/storage/emulated/0/beam/my trip',
    );
    expect(await android.getBeamFolder(`${location}0`)).toBeUndefined();
    expect(await android.getBeamFolder(foreign)).toBeUndefined();
  });
});
