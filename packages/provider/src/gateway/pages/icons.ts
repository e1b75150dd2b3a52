import { type Html, html } from './html.ts';

const OUTLINES = {
  folder: 'M3 7a2 2 0 0 1 2-2h4l2 2.5h8a2 2 0 0 1 2 2V17a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z',
  file: 'M7 3h7l5 5v11a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM14 3v5h5',
  image: 'M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 5M15.5 9h.01',
  video: 'M4 5h16v14H4zM10 9v6l5-3z',
  audio: 'M9 17V6l10-2v11M9 17a2.5 2.5 0 1 1-2.5-2.5H9M19 15a2.5 2.5 0 1 1-2.5-2.5H19',
  download: 'M12 4v11M7.5 10.5 12 15l4.5-4.5M5 20h14',
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M5 20h14',
  unlinked: 'M9 16H7a4 4 0 0 1 0-8h2M15 8h2a4 4 0 0 1 0 8h-2M13.5 5l-3 14',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3M12 14.5v2',
  ferry: 'M3 14h18l-3 5H6zM7 14V9h10v5M11 9V5h2v4',
};

/** A decorative line icon. */
export function icon(name: keyof typeof OUTLINES): Html {
  return html`<svg class="${name}" viewBox="0 0 24 24" aria-hidden="true"><path d="${OUTLINES[name]}"/></svg>`;
}
