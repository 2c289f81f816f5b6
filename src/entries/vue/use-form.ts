export type { Form, FormValues } from '../../integrations/base/types.js';
export { useForm } from '../../integrations/vue/use-form.js';
