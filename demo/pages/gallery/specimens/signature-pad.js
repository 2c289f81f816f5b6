import { field, grid } from './states.js';

const pad = (fieldAttributes, attributes) => field(fieldAttributes, 'lumeo-signature-pad', attributes);

export const signaturePad = [
  {
    title: 'Signature pad',
    tags: ['lumeo-signature-pad'],
    description: 'Sign with a pen, a finger or the mouse, or type a name. Either way the form gets a PNG file.',
    specimens: [
      grid(
        'States',
        pad('label="Empty"', 'name="empty"'),
        pad('label="Required" required', 'name="required"'),
        pad('label="Invalid" error="Sign or type your name."', 'name="invalid"'),
        pad('label="Disabled"', 'name="disabled" disabled'),
      ),
      {
        title: 'A stored signature',
        layout: 'grid',
        markup: `
          <lumeo-form-field label="Filled">
            <lumeo-signature-pad name="filled" data-signed></lumeo-signature-pad>
          </lumeo-form-field>
          <lumeo-form-field label="Read-only">
            <lumeo-signature-pad name="fixed" data-signed readonly></lumeo-signature-pad>
          </lumeo-form-field>
          <script type="module">
            const canvas = Object.assign(document.createElement('canvas'), { width: 900, height: 300 });
            const context = Object.assign(canvas.getContext('2d'), { lineWidth: 7, lineCap: 'round' });
            context.stroke(new Path2D('M90 240Q240-60 250 230C150 90 420 110 370 210S560 60 520 190 700 130 820 150'));
            canvas.toBlob((blob) => {
              const file = new File([blob], 'stored.png', { type: 'image/png' });
              for (const pad of document.querySelectorAll('[data-signed]')) pad.value = [file];
            });
          </script>`,
      },
    ],
  },
];
