/** The style sheet of every page. Pages load nothing, so they work without the internet. */
export const STYLE = `
:root { color-scheme: light dark; --page: #f3f6f8; --card: #fff; --ink: #14232e; --soft: #566773;
  --line: #e0e7ec; --accent: #0a6b80; --on-accent: #fff; --tint: #e6f3f6; --good: #18734a; --bad: #b3261e }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d151b; --card: #16212a; --ink: #e8eff3; --soft: #9aabb7; --line: #263541;
    --accent: #5fcbe0; --on-accent: #06232b; --tint: #17323c; --good: #6bd6a0; --bad: #ff9d94 }
}
* { box-sizing: border-box; margin: 0 }
body { background: var(--page); color: var(--ink); font: 16px/1.5 system-ui, sans-serif }
main, footer { max-width: 52rem; margin: 0 auto; padding: clamp(1.5rem, 7vw, 4rem) 1rem 0 }
main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1.25rem }
footer { display: flex; justify-content: center; align-items: center; gap: .4rem; padding-block: 2rem;
  color: var(--soft); font-size: .8125rem }
a { color: inherit; text-decoration: none }
:focus-visible, .drop:focus-within, .pick:focus-within { outline: 2px solid var(--accent); outline-offset: 2px }
svg { flex: none; width: 1.375rem; height: 1.375rem; fill: none; stroke: currentColor; stroke-width: 1.6;
  stroke-linecap: round; stroke-linejoin: round }
header { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: end; gap: 1rem }
h1 { font-size: 1.875rem; line-height: 1.2; letter-spacing: -.02em; overflow-wrap: anywhere }
nav, .kicker { margin-bottom: .25rem; color: var(--soft); font-size: .875rem; overflow-wrap: anywhere }
nav a { color: var(--accent); text-decoration: underline }
.facts { display: flex; flex-wrap: wrap; gap: .4rem; margin-top: .75rem; padding: 0; list-style: none }
.facts li { padding: .1rem .65rem; border: 1px solid var(--line); border-radius: 1rem;
  background: var(--card); color: var(--soft); font-size: .8125rem }
.button { display: inline-flex; align-items: center; gap: .5rem; padding: .6rem 1.1rem; border-radius: .6rem;
  border: 0; background: var(--accent); color: var(--on-accent); font: inherit; font-weight: 600; cursor: pointer }
.button:hover { filter: brightness(1.1) }
.quiet { padding: .4rem .9rem; border: 1px solid var(--line); border-radius: .6rem; background: var(--card);
  color: var(--accent); font: inherit; font-weight: 600; cursor: pointer }
.pick { position: relative; justify-self: center }
.field { display: grid; gap: .25rem; margin-top: 1rem; font-weight: 600; text-align: left }
.field input { min-width: 0; padding: .6rem .75rem; border: 1px solid var(--soft); border-radius: .6rem;
  background: var(--card); color: inherit; font: inherit }
.field, form .button { width: min(100%, 20rem) }
form .button { justify-content: center; margin-top: .5rem }
.preview { display: block; max-width: 100%; max-height: 75vh; margin: auto }
audio.preview, video.preview { width: 100% }
.stage:has(audio) { padding: 1rem }
li .preview { max-width: calc(100% - 2.2rem); max-height: 14rem; margin: 0 1.1rem .9rem; border-radius: .5rem }
li audio.preview, li video.preview { width: 25rem }
.card { padding: 0; overflow: hidden; border: 1px solid var(--line); border-radius: .875rem;
  background: var(--card); list-style: none }
.card:empty { display: none }
.card li + li { border-top: 1px solid var(--line) }
.row { display: flex; align-items: center; gap: .875rem; padding: .75rem 1.1rem; outline-offset: -2px }
a.row:hover { background: var(--tint) }
.row svg, .row small { color: var(--soft) }
.row .folder { color: var(--accent); fill: var(--tint) }
.row bdi { flex: 1; min-width: 0; overflow-wrap: anywhere; text-align: left }
.row small { min-width: 4rem; max-width: 60%; font-size: .875rem; font-variant-numeric: tabular-nums;
  text-align: right }
.row .date { min-width: 6.5rem }
#uploads .row { flex-wrap: wrap; row-gap: .25rem }
.row .why { flex-basis: 100%; max-width: none; text-align: left }
.row .good { color: var(--good) }
.row .bad, .notice .bad { color: var(--bad) }
progress { width: 30%; accent-color: var(--accent) }
.pages { margin-top: 1rem; display: flex; justify-content: center; gap: 1.5rem }
.drop, .notice { display: grid; justify-items: center; gap: .35rem; padding: 1.5rem 1rem; text-align: center }
.drop { position: relative; border: 2px dashed color-mix(in srgb, var(--soft) 45%, transparent);
  border-radius: .875rem; cursor: pointer }
.drop.alone { padding-block: 4rem; background: var(--card) }
.drop:hover, .drop.over { border-color: var(--accent); background: var(--tint) }
.drop input, .pick input { position: absolute; width: 1px; height: 1px; opacity: 0 }
.drop svg, .notice svg { width: 3rem; height: 3rem; margin-bottom: .4rem; padding: .7rem; border-radius: 50%;
  background: var(--tint); color: var(--accent) }
.drop small, .notice p { max-width: 26rem; color: var(--soft) }
.notice { padding-block: 3.5rem }
@media (max-width: 32rem) { .row .date { display: none } header .button { width: 100%; justify-content: center } }
`;
