import { TUS_SCRIPT } from './tus-script.ts';

/** Runs in the visitor's browser: takes chosen and dropped files, and sends them one after another. */
export const UPLOAD_SCRIPT = `${TUS_SCRIPT}
const drop = document.querySelector('.drop');
const { multiple } = drop.querySelector('input');
const { href, maxBytes, folder, takes } = drop.dataset;
let queue = Promise.resolve();
let waiting = 0;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const note = (className, textContent) => element('small', { className, textContent });

function addRow(path) {
  const label = element('bdi', { textContent: path });
  const row = element('li', { className: 'row' });
  document.getElementById('uploads').append(row);
  return { label, show: (...state) => row.replaceChildren(label, ...state) };
}

async function refreshListing() {
  if (!document.getElementById('listing')) return;
  const reply = await fetch(location.href);
  const page = new DOMParser().parseFromString(await reply.text(), 'text/html');
  for (const id of ['heading', 'listing']) {
    const fresh = page.getElementById(id);
    if (fresh) document.getElementById(id).replaceWith(fresh);
  }
}

function enqueue(job, row) {
  const bar = element('progress', { max: job.file.size || 1, value: 0 });
  bar.setAttribute('aria-label', job.path);
  job.show = (sent) => { bar.value = sent; if (bar.nextSibling) row.show(bar); };
  job.warn = (text) => row.show(bar, note('why', text));
  row.show(bar);
  waiting++;
  queue = queue.then(async () => {
    try {
      const stored = await send(job, href);
      const names = stored.split('/').slice(-job.path.split('/').length);
      if (multiple) row.label.textContent = names.map(decodeURIComponent).join('/');
      row.show(note('good', 'Sent'));
    } catch ({ message, isFinal }) {
      const again = element('button', { className: 'quiet', textContent: 'Try again', onclick: () => enqueue(job, row) });
      row.show(...(isFinal ? [] : [again]), note('why bad', 'Not sent. ' + message));
    }
    if (--waiting === 0) await refreshListing().catch(() => {});
  });
}

function add(file, path) {
  const row = addRow(path);
  if (file.size > Number(maxBytes)) return row.show(note('bad', 'Too large'));
  enqueue({ file, path, key: ['fileferry-upload', folder, path, file.size, file.lastModified].join('\\n') }, row);
}

async function addEntry(entry) {
  const path = entry.fullPath.slice(1);
  const refuse = (text) => addRow(path).show(note('why bad', 'Not sent. ' + text));
  try {
    if (entry.isFile) return add(await new Promise((...settle) => entry.file(...settle)), path);
    if (takes !== 'folders') return refuse('This link takes files, not folders. Open the folder, or zip it.');
    const reader = entry.createReader();
    for (let count = 0; ; ) {
      const batch = await new Promise((...settle) => reader.readEntries(...settle));
      if (batch.length === 0) return count === 0 && refuse('This folder is empty.');
      count += batch.length;
      for (const child of batch) await addEntry(child);
    }
  } catch {
    refuse('It cannot be read.');
  }
}

for (const input of document.querySelectorAll('input[type=file]')) {
  input.onchange = () => {
    for (const file of input.files) add(file, file.webkitRelativePath || file.name);
    input.value = '';
  };
}
document.ondragover = (event) => { event.preventDefault(); drop.classList.add('over'); };
document.ondragleave = () => drop.classList.remove('over');
document.ondrop = async (event) => {
  event.preventDefault();
  drop.classList.remove('over');
  // What was dropped can be asked for only during the event.
  const items = [...event.dataTransfer.items].filter(({ kind }) => kind === 'file');
  const dropped = items.map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  for (const [entry, file] of dropped.slice(0, multiple ? undefined : 1)) {
    if (entry?.isDirectory) await addEntry(entry);
    else add(file, file.name);
  }
};
addEventListener('beforeunload', (event) => { if (waiting > 0) event.preventDefault(); });
`;
