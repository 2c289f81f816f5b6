export const actions = [
  {
    title: 'Button',
    tags: ['lumeo-button'],
    description: 'Six variants and four sizes. A loading button keeps its size and its focus.',
    specimens: [
      {
        title: 'Variants',
        layout: 'row',
        markup: `
          <lumeo-button>Default</lumeo-button>
          <lumeo-button variant="secondary">Secondary</lumeo-button>
          <lumeo-button variant="outline">Outline</lumeo-button>
          <lumeo-button variant="ghost">Ghost</lumeo-button>
          <lumeo-button variant="destructive">Destructive</lumeo-button>
          <lumeo-button variant="link">Link</lumeo-button>`,
      },
      {
        title: 'Sizes and states',
        layout: 'row',
        markup: `
          <lumeo-button size="sm">Small</lumeo-button>
          <lumeo-button>Default</lumeo-button>
          <lumeo-button size="lg">Large</lumeo-button>
          <lumeo-button size="icon" variant="outline" aria-label="Add">
            <svg viewBox="0 0 16 16" width="16" height="16" stroke="currentColor" stroke-width="1.5" aria-hidden="true">
              <path d="M8 3v10M3 8h10" />
            </svg>
          </lumeo-button>
          <lumeo-button loading>Loading</lumeo-button>
          <lumeo-button disabled>Disabled</lumeo-button>`,
      },
    ],
  },
  {
    title: 'Toast',
    tags: ['lumeo-toaster'],
    description: 'A short message that screen readers announce. It needs no markup, and F8 moves focus to it.',
    specimens: [
      {
        title: 'Variants',
        layout: 'row',
        markup: `
          <lumeo-button variant="outline" data-toast="default">Default</lumeo-button>
          <lumeo-button variant="outline" data-toast="success">Success</lumeo-button>
          <lumeo-button variant="outline" data-toast="warning">Warning</lumeo-button>
          <lumeo-button variant="outline" data-toast="destructive">Destructive</lumeo-button>
          <script type="module">
            import { toast } from '/dist/lumeo.js';

            for (const button of document.querySelectorAll('[data-toast]')) {
              const variant = button.dataset.toast;
              button.addEventListener('click', () =>
                toast.show({ title: button.textContent, description: 'It waits while you point at it.', variant }),
              );
            }
          </script>`,
      },
    ],
  },
];

export const layout = [
  {
    title: 'Stack and flex',
    tags: ['lumeo-stack', 'lumeo-flex'],
    description: 'A column and a row, with gaps on the spacing scale.',
    specimens: [
      {
        title: 'Rows in a stack',
        markup: `
          <lumeo-stack gap="6">
            <lumeo-flex wrap>
              <lumeo-form-field label="First name"><lumeo-input name="first"></lumeo-input></lumeo-form-field>
              <lumeo-form-field label="Last name"><lumeo-input name="last"></lumeo-input></lumeo-form-field>
            </lumeo-flex>
            <lumeo-flex gap="2" justify="end">
              <lumeo-button variant="outline">Cancel</lumeo-button>
              <lumeo-button>Continue</lumeo-button>
            </lumeo-flex>
          </lumeo-stack>`,
      },
    ],
  },
];
