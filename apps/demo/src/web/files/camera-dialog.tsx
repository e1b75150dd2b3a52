import { type ReactNode, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { upload } from '../hub/api.ts';
import { FormDialog } from '../ui/dialog.tsx';
import { Loading, Notice } from '../ui/states.tsx';
import { toast } from '../ui/toasts.tsx';

const CAMERA_FAULTS: Record<string, string> = {
  NotAllowedError: 'The browser may not use the camera. Allow it for this page, and try again.',
  NotFoundError: 'No camera was found.',
  NotReadableError: 'The camera is in use by another program.',
};

function stop(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

function photoName(): string {
  // Swedish writes local time as 2026-01-31 14:05:09, which sorts well.
  return `Photo ${new Date().toLocaleString('sv').replaceAll(':', '.')}.jpg`;
}

/** Takes a photo into a folder. The camera is on only while this is open. */
export function CameraDialog({ folder, onClose }: { folder: string; onClose(): void }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [isReady, setReady] = useState(false);
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    const opening = navigator.mediaDevices.getUserMedia({ video: { width: { ideal: 1920 } } });
    opening.then(
      (stream) => {
        if (video.current) video.current.srcObject = stream;
      },
      (error) => setFault(CAMERA_FAULTS[error.name] ?? messageOf(error)),
    );
    return () => void opening.then(stop, () => {});
  }, []);

  async function shoot(): Promise<void> {
    if (!video.current || !isReady) throw new Error('The camera is not ready.');
    const canvas = new OffscreenCanvas(video.current.videoWidth, video.current.videoHeight);
    canvas.getContext('2d')?.drawImage(video.current, 0, 0);
    const photo = await upload(folder, photoName(), await canvas.convertToBlob({ type: 'image/jpeg' }));
    toast(`Saved as ${photo.displayName}.`);
    onClose();
  }

  return (
    <FormDialog title="Camera" action="Take photo" wide onSubmit={shoot} onClose={onClose}>
      <div className="viewer">
        {fault && <Notice>{fault}</Notice>}
        {!fault && !isReady && <Loading>Starting the camera…</Loading>}
        <video
          ref={video}
          aria-label="What the camera sees"
          hidden={!isReady}
          autoPlay
          muted
          playsInline
          onLoadedData={() => setReady(true)}
        />
      </div>
    </FormDialog>
  );
}
