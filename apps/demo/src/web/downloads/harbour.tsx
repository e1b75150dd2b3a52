import type { ReactNode } from 'react';

/** The picture behind the download form: a ferry with a cargo of files. */
export function Harbour(): ReactNode {
  return (
    <svg className="harbour" viewBox="0 0 420 260" aria-hidden="true">
      <circle cx="300" cy="104" r="84" fill="#ffd9a8" opacity=".07" />
      <circle cx="300" cy="104" r="62" fill="#ffd9a8" opacity=".1" />
      <circle cx="300" cy="104" r="42" fill="#ffd9a8" />
      <path d="M60 200c60-6 84-40 122-44s52 20 84 10 52-44 88-40 44 18 66 22v62H60Z" fill="#0d5468" />
      <g className="harbour-ferry">
        <path d="M209 176v-38a4 4 0 0 1 4-4h20l11 11v31Z" fill="#8fd3df" />
        <path d="M236 176v-52a4 4 0 0 1 4-4h26l13 13v43Z" fill="#fff" />
        <path d="m266 120 13 13h-13Z" fill="#b7d3dc" />
        <path d="M245 143h24m-24 9h24m-24 9h14" stroke="#0a6b80" strokeWidth="3" strokeLinecap="round" />
        <path d="M285 176v-20h22l12 20Z" fill="#fff" />
        <path d="M291 161h13l4 7h-17Z" fill="#0c2633" />
        <path d="M190 175h152l-22 32H200Z" fill="#ff9f5a" />
        <path d="M220 187h84" stroke="#0c2633" strokeWidth="6" strokeDasharray="0 20" strokeLinecap="round" />
      </g>
      <path d="M0 202q26-12 52 0t53 0 52 0 53 0 52 0 53 0 52 0 53 0v58H0Z" fill="#0f7d92" />
      <path d="M-26 228q26-12 52 0t53 0 52 0 53 0 52 0 53 0 52 0 53 0 52 0v32H-26Z" fill="#0a6377" />
    </svg>
  );
}
