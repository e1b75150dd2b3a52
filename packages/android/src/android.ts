import { createChannel } from './channel.ts';
import { createFilesApi, type FilesApi } from './files/api.ts';
import { type ContentApi, createContentApi } from './files/content.ts';
import { createMediaApi, type MediaApi } from './files/media.ts';
import { createZipApi, type ZipApi } from './files/zip.ts';
import { type CaptureApi, createCaptureApi } from './requests/capture.ts';
import { createDocumentsApi, type DocumentsApi } from './requests/documents.ts';
import { createPickMediaApi, type PickMediaApi } from './requests/media.ts';
import { createRestoredApi, type RestoredApi } from './requests/restored.ts';
import { type BeamApi, createBeamApi } from './sharing/beam.ts';
import { createGrantsApi, type GrantsApi } from './sharing/grants.ts';
import { createReceiveApi, type ReceiveApi } from './sharing/receive.ts';
import { createSendApi, type SendApi } from './sharing/send.ts';
import { createStorageApi, type StorageApi } from './storage/api.ts';
import { type AppApi, createAppApi } from './system/app.ts';
import { createPermissionsApi, type PermissionsApi } from './system/permissions.ts';
import { createTransfersApi, type TransfersApi } from './transfers/api.ts';
import type { Transport } from './transport.ts';

/** Everything that the bridge offers. */
export interface Android
  extends AppApi,
    FilesApi,
    ContentApi,
    ZipApi,
    MediaApi,
    GrantsApi,
    SendApi,
    ReceiveApi,
    BeamApi,
    DocumentsApi,
    PickMediaApi,
    CaptureApi,
    RestoredApi,
    PermissionsApi,
    StorageApi,
    TransfersApi {}

/** The API over a host's transport. The `/capacitor` and `/react-native` entries call this for you. */
export function createAndroid(transport: Transport): Android {
  const channel = createChannel(transport);
  return {
    ...createAppApi(channel),
    ...createFilesApi(channel),
    ...createContentApi(channel),
    ...createZipApi(channel),
    ...createMediaApi(channel),
    ...createGrantsApi(channel),
    ...createSendApi(channel),
    ...createReceiveApi(channel),
    ...createBeamApi(channel),
    ...createDocumentsApi(channel),
    ...createPickMediaApi(channel),
    ...createCaptureApi(channel),
    ...createRestoredApi(channel),
    ...createPermissionsApi(channel),
    ...createTransfersApi(channel),
    ...createStorageApi(channel),
  };
}
