export type { FormValues } from '../../integrations/base/types.js';
export { useForm, type SignalForm } from '../../integrations/angular/use-form.js';
