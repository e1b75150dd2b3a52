/** Runs in the visitor's browser: sends the chosen files one after another, with progress. */
export const UPLOAD_SCRIPT = `
const drop = document.querySelector('.drop');
const input = drop.querySelector('input');
const { href, maxBytes } = drop.dataset;
let queue = Promise.resolve();

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function put(url, file, bar) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('PUT', url);
    // In a folder, a file of the same name is kept.
    if (input.multiple) request.setRequestHeader('If-None-Match', '*');
    request.upload.onprogress = ({ loaded }) => { bar.value = loaded; };
    request.onloadend = () => resolve(request);
    request.send(file);
  });
}

async function send(file, label, bar) {
  if (file.size > Number(maxBytes)) return 'Too large';
  for (let number = 0; ; number++) {
    const name = number ? file.name.replace(/(\\.[^.]*)?$/, ' (' + number + ')$1') : file.name;
    const url = input.multiple ? href + encodeURIComponent(name) : href;
    const { status, responseText } = await put(url, file, bar);
    if (status === 412 && number < 100) continue;
    if (status === 0) return 'Not sent. The connection was lost.';
    if (status >= 300) return responseText;
    label.textContent = name;
    return '';
  }
}

async function refreshListing() {
  if (!document.getElementById('listing')) return;
  const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
  for (const id of ['heading', 'listing']) {
    const fresh = page.getElementById(id);
    if (fresh) document.getElementById(id).replaceWith(fresh);
  }
}

function add(files) {
  for (const file of [...files].slice(0, input.multiple ? undefined : 1)) {
    const label = element('bdi', { textContent: file.name });
    const bar = element('progress', { max: file.size || 1, value: 0, ariaLabel: file.name });
    const row = element('li', { className: 'row' });
    row.append(label, bar);
    document.getElementById('uploads').append(row);
    queue = queue.then(async () => {
      const problem = await send(file, label, bar);
      bar.replaceWith(element('small', { className: problem ? 'bad' : 'good', textContent: problem || 'Sent' }));
    });
  }
  queue = queue.then(refreshListing).catch(() => {});
}

input.onchange = () => { add(input.files); input.value = ''; };
document.ondragover = (event) => { event.preventDefault(); drop.classList.add('over'); };
document.ondragleave = () => drop.classList.remove('over');
document.ondrop = (event) => {
  event.preventDefault();
  drop.classList.remove('over');
  add(event.dataTransfer.files);
};
`;
