// Signs on a pad, and looks at the ink on screen and in the file.
import '../../../src/entries/elements/signature-pad.js';
import { drag } from '../../support/person.js';
import { stage } from '../stage.js';

export const partOf = (control, name) => control.shadowRoot.querySelector(`[part~=${name}]`);

/** The place in the window of a point that is given as fractions of the pad. */
export function pointOn(control, [across, down]) {
  const { x, y, width, height } = partOf(control, 'pad').getBoundingClientRect();
  return [Math.round(x + across * width), Math.round(y + down * height)];
}

export const draw = (control, ...points) => drag(...points.map((point) => pointOn(control, point)));

export const scribble = (control) => draw(control, [0.1, 0.2], [0.5, 0.7], [0.9, 0.2]);

export async function pad(attributes = '') {
  const staged = await stage(
    `<form style="width: 600px"><label for="c">Signature</label>
     <lumeo-signature-pad id="c" name="x" ${attributes}></lumeo-signature-pad><button>Go</button></form>`,
  );
  return { ...staged, part: (name) => partOf(staged.control, name) };
}

/** The box in the window around the middle of every line on screen, or nothing. */
export function inkOnScreen(control) {
  const boxes = [...partOf(control, 'ink').querySelectorAll('path,text')].map((each) => each.getBoundingClientRect());
  if (!boxes.length) return undefined;
  const [left, top] = ['left', 'top'].map((side) => Math.min(...boxes.map((box) => box[side])));
  const [right, bottom] = ['right', 'bottom'].map((side) => Math.max(...boxes.map((box) => box[side])));
  return { left, top, right, bottom };
}

/** Decodes a file as a server would. `dark` counts the pixels of ink, and `blots` the runs of columns that have any. */
export async function inkInFile(file) {
  const image = await createImageBitmap(file);
  const { width, height } = image;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const columns = Array(width).fill('.');
  let dark = 0;
  let touchesEdge = false;
  for (let index = 0; index < width * height; index++) {
    if (data[index * 4] > 100) continue;
    const [x, y] = [index % width, Math.floor(index / width)];
    dark++;
    columns[x] = '#';
    touchesEdge ||= !x || !y || x === width - 1 || y === height - 1;
  }
  const blots = columns.join('').match(/#+/g)?.length ?? 0;
  return { width, height, dark, blots, touchesEdge, corner: [...data.slice(0, 4)] };
}

/** An image that no pad has made: a blue bar on nothing. */
export function storedImage(name = 'stored.png') {
  const canvas = Object.assign(document.createElement('canvas'), { width: 300, height: 100 });
  Object.assign(canvas.getContext('2d'), { fillStyle: 'navy' }).fillRect(100, 40, 100, 20);
  const bytes = Uint8Array.from(atob(canvas.toDataURL().split(',')[1]), (byte) => byte.charCodeAt(0));
  return new File([bytes], name, { type: 'image/png' });
}
