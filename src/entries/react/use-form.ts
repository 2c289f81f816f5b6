export type { Form, FormValues } from '../../integrations/base/types.js';
export { useForm, useWatch } from '../../integrations/react/use-form.js';
