import type { DownloadWarning } from '../task.ts';
import type { RemoteFile } from './transfer/remote-file.ts';
import { describeUrl, nameInUrl } from './url.ts';

const BINARY_EXTENSIONS = new Set(
  `7z aab aar apk appimage arrow avi avif bin bz2 ckpt crx db deb dll dmg doc docx epub exe flac gguf gif gz h5
  hdf5 heic img ipa iso jar jpeg jpg m4a mkv mov mp3 mp4 msi msix nc npy npz nupkg odp ods odt ogg onnx parquet pdf
  pkg pkl png ppt pptx pt pth qcow2 rar rpm safetensors so sqlite tar tflite tgz tif tiff ttf vsix wasm wav webm
  webp whl woff woff2 xls xlsx xz zip zst`.split(/\s+/),
);

/** Whether a content type is that of a web page. */
export function isHtml(contentType = ''): boolean {
  return /^(text\/html|application\/xhtml\+xml)\b/i.test(contentType);
}

/** Whether a reply is a page. Scripts that hand out attachments often leave their default type, HTML, on them. */
export function isWebPage({ contentType, isNamedByUrl }: RemoteFile): boolean {
  return isNamedByUrl === true && isHtml(contentType);
}

/** Warns when a URL that names a binary file was answered with a web page. */
export function htmlWarnings(url: URL, file: RemoteFile): DownloadWarning[] {
  if (!isWebPage(file)) return [];
  const extension = /\.(\w+)$/.exec(nameInUrl(url))?.[1]?.toLowerCase() ?? '';
  if (!BINARY_EXTENSIONS.has(extension)) return [];
  const message = `${describeUrl(url)} names a .${extension} file, but the server sent an HTML page. It may be a login, an error or a page about the file.`;
  return [{ code: 'HTML_PAGE', message }];
}
