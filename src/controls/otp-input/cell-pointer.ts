import type { CodeCells } from './code-cells.js';

/** Selects by the cells that a pointer is on. The browser would go by the input's own text, which cannot be seen. */
export function selectByCells(input: HTMLInputElement, cells: CodeCells): void {
  let isMouse = false;
  /** The cell where a drag began. */
  let anchor: number | undefined;

  const select = (from: number, to: number): void => {
    // Past the text's end, the input makes this a caret in the first empty cell.
    input.setSelectionRange(Math.min(from, to), Math.max(from, to) + 1, to < from ? 'backward' : 'forward');
    cells.show();
  };
  const selectPressed = ({ clientX, detail, shiftKey }: MouseEvent): number | undefined => {
    const index = cells.indexAt(clientX);
    const from = shiftKey ? input.selectionStart! : index;
    if (detail > 1) select(0, input.value.length);
    else select(from, index);
    return detail > 1 ? undefined : from;
  };

  input.addEventListener('pointerdown', ({ pointerType, pointerId, isTrusted }) => {
    isMouse = pointerType === 'mouse';
    if (isMouse && isTrusted && cells.areShown) input.setPointerCapture(pointerId);
  });
  input.addEventListener('mousedown', (event) => {
    if (!isMouse || event.button || !cells.areShown) return;
    event.preventDefault();
    input.focus({ preventScroll: true });
    anchor = selectPressed(event);
  });
  input.addEventListener('pointermove', ({ buttons, clientX }) => {
    if (!buttons) anchor = undefined;
    if (anchor !== undefined) select(anchor, cells.indexAt(clientX));
  });
  input.addEventListener('pointerup', () => (anchor = undefined));
  // A finger's press is left to the browser, which offers its keyboard and Paste.
  input.addEventListener('click', (event) => {
    if (!isMouse && event.detail && cells.areShown) selectPressed(event);
  });
}
