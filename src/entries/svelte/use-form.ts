export type { Form, FormValues } from '../../integrations/base/types.js';
export { useForm } from '../../integrations/svelte/use-form.js';
