import { createElement, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** Renders any tag with any props: call `show('lumeo-input', { required: true })` in the console. `createElement` makes children. */
export function Playground() {
  const [[tag, props], setShown] = useState<[string, object]>(['lumeo-input', {}]);
  useEffect(() => {
    const show = (...shown: [string, object]) => flushSync(() => setShown(shown));
    Object.assign(window, { show, createElement });
  }, []);
  return (
    <>
      {createElement(tag, props)}
      <form id="elsewhere" />
    </>
  );
}
