// Reads the lists that page_data.py packed into the page.

const { codes, blockRows } = JSON.parse(document.getElementById("settings").textContent);
const openedBlocks = new Map();

async function unpack(name, number) {
  const packed = atob(document.getElementById(`${name}-${number}`).textContent);
  const bytes = new Uint8Array(packed.length).map((_, index) => packed.charCodeAt(index));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const columns = Object.entries(await new Response(stream).json());
  return columns[0][1].map((_, index) => {
    const row = { n: number * blockRows + index };
    for (const [column, values] of columns) row[column] = values[index];
    return row;
  });
}

function openBlock(name, number) {
  const key = `${name}-${number}`;
  if (!openedBlocks.has(key)) openedBlocks.set(key, unpack(name, number));
  return openedBlocks.get(key);
}

async function readRows(name, first, count) {
  if (!count) return [];
  const opening = [];
  for (let number = Math.floor(first / blockRows); number * blockRows < first + count; number++) {
    opening.push(openBlock(name, number));
  }
  const start = first % blockRows;
  return (await Promise.all(opening)).flat().slice(start, start + count);
}

function readList(name) {
  return readRows(name, 0, document.querySelectorAll(`[data-list="${name}"]`).length * blockRows);
}
