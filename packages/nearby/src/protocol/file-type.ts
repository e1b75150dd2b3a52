import mime from 'mime';

const MEDIA_TYPE = /^[\w.+-]{1,127}\/[\w.+-]{1,127}$/;

/** The declared MIME type without parameters when it is well formed, else the one that the name suggests. */
export function fileType(name: string, declared?: unknown): string {
  const essence = typeof declared === 'string' ? declared.split(';', 1)[0]?.trim() : undefined;
  if (essence !== undefined && MEDIA_TYPE.test(essence)) return essence.toLowerCase();
  return mime.getType(name) ?? 'application/octet-stream';
}
