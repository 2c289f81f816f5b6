// Runs inside a page, as a classic script. Each measurement gives a list of what falls short.
(() => {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? within(each.shadowRoot) : [])]);
  const parentOf = (element) => element.assignedSlot ?? element.parentElement ?? element.getRootNode().host;
  const hostOf = (element) => element.getRootNode().host;
  const nameOf = (element) => `${hostOf(element)?.localName ?? ''} ${element.cloneNode().outerHTML.slice(0, 90)}`;
  const shown = (selector) => within(document).filter((each) => each.matches(selector) && each.checkVisibility());
  const OPERABLE =
    ':is(a[href], button, input, select, textarea, summary, [tabindex="0"], [part~=day], [role=option]):not(:disabled, [aria-disabled=true], [aria-hidden=true])';
  const ours = (selector) => shown(selector).filter((each) => hostOf(each)?.matches(':not(:disabled)'));

  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function luminance(layers) {
    for (const colour of layers) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  }

  /** The contrast of a colour with what lies behind the element. */
  function contrast(colour, element) {
    const layers = [];
    for (let each = parentOf(element); each; each = parentOf(each)) {
      // A slider's thumb is a child of a thin line, which does not lie behind it.
      if (!each.matches('[part=track]')) layers.unshift(getComputedStyle(each).backgroundColor);
    }
    const pair = [luminance(layers), luminance([...layers, colour])].map((each) => each + 0.05);
    return Math.max(...pair) / Math.min(...pair);
  }

  /** A click anywhere in a control's box, or on a checkbox's label, reaches its input. */
  const targetOf = (element) => (element.matches('[part~=control]') && element.closest('[part=base]')) || element;

  /** An unseen native control may lie over what is drawn for it. */
  const isUnseen = (element) => getComputedStyle(element).opacity < 0.01;
  const drawnFor = (element) =>
    isUnseen(element)
      ? [element.nextElementSibling ?? hostOf(element), targetOf(element)]
      : [element, targetOf(element)];

  window.measure = {
    smallTargets: () =>
      ours(OPERABLE)
        .filter((element) => {
          const { width, height } = targetOf(element).getBoundingClientRect();
          return Math.min(width, height) < 23.99;
        })
        .map(nameOf),

    cutOff() {
      const { clientWidth, clientHeight, scrollWidth } = document.documentElement;
      const faults = shown('*').filter((element) => {
        const { left, right, top, bottom, width } = element.getBoundingClientRect();
        // Text for screen readers is one pixel wide.
        if (width <= 1) return false;
        if (element.matches(':popover-open') && (top < -0.5 || bottom > clientHeight + 0.5)) return true;
        const clips =
          /hidden|clip/.test(getComputedStyle(element).overflowX) && !element.matches('input, [aria-hidden=true] *');
        return left < -0.5 || right > clientWidth + 0.5 || (clips && element.scrollWidth > element.clientWidth + 1);
      });
      return [...(scrollWidth > clientWidth ? ['The page scrolls sideways.'] : []), ...faults.map(nameOf)];
    },

    /** A switch is told by its filled track, and any other control by its border. */
    faintEdges: () =>
      ours('.box, select, input:is([type=checkbox], [type=radio]):enabled')
        .filter((element) => {
          if (isUnseen(element)) return false;
          const { borderTopColor, backgroundColor } = getComputedStyle(element);
          return Math.max(contrast(borderTopColor, element), contrast(backgroundColor, element)) < 3;
        })
        .map(nameOf),

    /** The default button, which is where an accent colour lies under text. */
    faintLabels: () =>
      shown('lumeo-button:not([variant], [loading], :disabled)')
        .map((button) => button.shadowRoot.querySelector('slot'))
        .filter((label) => contrast(getComputedStyle(label).color, label) < 4.5)
        .map(nameOf),

    /** Press a key first, so that the browser shows focus as it does for a keyboard. */
    faintRings: (root) =>
      within(document.querySelector(root))
        .filter((element) => element.matches(OPERABLE) && element.tabIndex >= 0 && element.checkVisibility())
        .filter((element) => {
          element.focus({ preventScroll: true });
          return !drawnFor(element).some((each) => {
            const { outlineStyle, outlineWidth, outlineColor } = getComputedStyle(each);
            return outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2 && contrast(outlineColor, each) >= 3;
          });
        })
        .map(nameOf),

    /** Each part that is on the page, as `tag::part`. */
    parts: () =>
      within(document).flatMap((each) => [...each.part].map((part) => `${hostOf(each)?.localName}::${part}`)),
  };
})();
